package dev.kitsmith.internal.icons.png;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way to store the pixels of a picture without loss. */
record PixelFormat(Header header, @Nullable Palette palette) {
  private static final int CHANNELS = Raster.CHANNELS;
  private static final int ROWS_AT_ONCE = 16;

  /**
   * The candidates: the smallest direct-colour format, and an indexed one if the colours fit in a
   * palette.
   */
  static List<PixelFormat> choicesFor(Raster picture) {
    ColorStats stats = new ColorStats();
    for (int y = 0; y < picture.height() && !stats.isSettled(); y += ROWS_AT_ONCE) {
      stats.count(picture.rows(y, Math.min(y + ROWS_AT_ONCE, picture.height())));
    }
    PixelFormat direct = of(picture, 8, stats.directType(), null);
    if (!stats.fitsPalette) {
      return List.of(direct);
    }
    Palette palette = stats.palette.sorted();
    return List.of(direct, of(picture, palette.depth(), ColorType.PALETTE, palette));
  }

  private static PixelFormat of(
      Raster picture, int depth, ColorType type, @Nullable Palette palette) {
    return new PixelFormat(
        new Header(picture.width(), picture.height(), depth, type, false), palette);
  }

  /** The size of a row, with the place for its filter's code. */
  int rowBytes() {
    return 1 + header.bytesFor(header.width());
  }

  /** The chunks that come before the pixels. */
  Map<String, byte[]> toChunks() {
    Map<String, byte[]> chunks = new LinkedHashMap<>();
    chunks.put("IHDR", header.toChunk());
    if (palette != null) {
      chunks.putAll(palette.toChunks());
    }
    return chunks;
  }

  /** Row {@code y} of {@code rgba} in this format, not yet filtered. */
  byte[] pack(byte[] rgba, int y) {
    byte[] row = new byte[rowBytes()];
    int start = y * header.width() * CHANNELS;
    if (palette != null) {
      packIndexes(palette, rgba, start, row);
    } else if (header.type() == ColorType.RGB_ALPHA) {
      System.arraycopy(rgba, start, row, 1, row.length - 1);
    } else {
      packSamples(rgba, start, row);
    }
    return row;
  }

  private void packIndexes(Palette colors, byte[] rgba, int start, byte[] row) {
    int depth = header.depth();
    for (int x = 0; x < header.width(); x++) {
      int index = colors.indexOf(Bytes.int32(rgba, start + x * CHANNELS));
      int bit = x * depth;
      row[1 + (bit >> 3)] |= (byte) (index << (8 - depth - (bit & 7)));
    }
  }

  private void packSamples(byte[] rgba, int start, byte[] row) {
    boolean grey = header.type().isGrey();
    boolean alpha = header.type().hasAlpha();
    for (int from = start, to = 1; to < row.length; from += CHANNELS) {
      row[to++] = rgba[from];
      if (!grey) {
        row[to++] = rgba[from + 1];
        row[to++] = rgba[from + 2];
      }
      if (alpha) {
        row[to++] = rgba[from + 3];
      }
    }
  }

  /** What the pixels seen so far have in common. */
  private static final class ColorStats {
    final Palette palette = new Palette();
    boolean fitsPalette = true;
    boolean grey = true;
    boolean opaque = true;

    void count(byte[] rgba) {
      for (int at = 0; at < rgba.length && !isSettled(); at += CHANNELS) {
        grey &= rgba[at] == rgba[at + 1] && rgba[at] == rgba[at + 2];
        opaque &= rgba[at + 3] == (byte) 0xFF;
        fitsPalette = fitsPalette && palette.add(Bytes.int32(rgba, at));
      }
    }

    boolean isSettled() {
      return !fitsPalette && !grey && !opaque;
    }

    ColorType directType() {
      if (grey) {
        return opaque ? ColorType.GREY : ColorType.GREY_ALPHA;
      }
      return opaque ? ColorType.RGB : ColorType.RGB_ALPHA;
    }
  }
}
