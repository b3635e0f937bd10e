package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One variant of an icon that has a place in the sprite.
 *
 * @param size its size in CSS pixels
 * @param sources the image for each sheet, 1x first; it is scaled if it has not that sheet's size
 */
record Drawing(IconFiles files, Size size, List<ImageFile> sources) {

  boolean uses(Path file) {
    for (ImageFile source : sources) {
      if (source.path().equals(file)) {
        return true;
      }
    }
    return false;
  }

  /** The pixels for each sheet; none if a source is damaged. */
  List<Bitmap> render(Diagnostics diagnostics) {
    List<Bitmap> bitmaps = new ArrayList<>(sources.size());
    for (int i = 0; i < sources.size(); i++) {
      Bitmap pixels = sources.get(i).pixels(diagnostics);
      if (pixels != null) {
        bitmaps.add(Resampler.resize(pixels, size.times(i + 1)));
      }
    }
    return bitmaps.size() == sources.size() ? bitmaps : List.of();
  }
}
