package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.Raster;
import java.util.List;

/**
 * The images of one sheet at their places. Rows are put together as the encoder asks for them, so
 * the sheet, which may take a gigabyte, is never in memory.
 *
 * @param images one for each cell
 * @param scale the sheet's pixels to one of the arrangement's
 */
record Canvas(Arrangement arrangement, List<Bitmap> images, int scale) implements Raster {
  @Override
  public int width() {
    return arrangement.size().width() * scale;
  }

  @Override
  public int height() {
    return arrangement.size().height() * scale;
  }

  @Override
  public byte[] rows(int from, int to) {
    int width = width();
    byte[] rgba = new byte[(to - from) * width * CHANNELS];
    for (int i = 0; i < images.size(); i++) {
      Cell cell = arrangement.cells().get(i);
      int top = cell.y() * scale;
      int bottom = Math.min(to, top + cell.height() * scale);
      for (int y = Math.max(from, top); y < bottom; y++) {
        images.get(i).copyRow(y - top, rgba, ((y - from) * width + cell.x() * scale) * CHANNELS);
      }
    }
    return rgba;
  }
}
