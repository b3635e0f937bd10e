package dev.kitsmith.internal.icons;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.icons.png.Raster;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses sprites that are too large, as far as possible before a pixel is decoded. */
final class SpriteLimits {
  private static final String SHEET_LIMIT = "16,384 pixels a side for a sheet";
  private static final String WEBP_LIMIT = "16,383 pixels a side for a WebP sheet";
  private static final long SHEET_AREA = (long) Limits.SHEET_PIXELS * Limits.SHEET_PIXELS;

  /** At worst a pixel is held five times: as its file, decoded, and thrice on its way out. */
  private static final int BYTES_PER_PIXEL = 5 * Raster.CHANNELS;

  private SpriteLimits() {}

  /** A few kilobytes of PNG can hold 64 MB of pixels, so the files' own sizes say nothing. */
  static void check(List<Drawing> drawings, long memory) {
    Set<ImageFile> counted = new HashSet<>();
    long pixels = 0;
    long area = 0;
    for (Drawing drawing : drawings) {
      area += drawing.size().times(drawing.sources().size()).area();
      for (int i = 0; i < drawing.sources().size(); i++) {
        ImageFile source = drawing.sources().get(i);
        Size drawn = drawing.size().times(i + 1);
        pixels += counted.add(source) ? source.size().area() : 0;
        pixels += drawn.matches(source.size()) ? 0 : drawn.area();
      }
    }
    if (area > SHEET_AREA) {
      throw atLargest(Limits.exceeded("the area of all icons together", SHEET_LIMIT), drawings);
    }
    if (pixels * BYTES_PER_PIXEL > memory) {
      String need = "the " + ((pixels * BYTES_PER_PIXEL) >> 20) + " MB that the icons may need";
      throw atLargest(
          Limits.exceeded(need, (memory >> 20) + " MB for Java's heap")
              .withNote("raise it with, for example, KITSMITH_OPTS=-Xmx2g"),
          drawings);
    }
  }

  /** The fault for a sheet with a side that is too long. */
  static Fault oversized(Size sheet, SpriteOptions options, List<Drawing> drawings) {
    boolean webp = options.format() == SpriteOptions.Format.WEBP;
    Diagnostic error = Limits.exceeded("a sprite of " + sheet, webp ? WEBP_LIMIT : SHEET_LIMIT);
    boolean packed = options.layout() == SpriteOptions.Layout.PACKED;
    return atLargest(packed ? error : error.withNote("set sprite.layout to packed"), drawings);
  }

  private static Fault atLargest(Diagnostic error, List<Drawing> drawings) {
    Drawing largest = Collections.max(drawings, Comparator.comparingLong(d -> d.size().area()));
    String note = "this is the largest of " + drawings.size() + " icons, at " + largest.size();
    return new Fault(error.in(largest.files().first().path()).withNote(note));
  }
}
