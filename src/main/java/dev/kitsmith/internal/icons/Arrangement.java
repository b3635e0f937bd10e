package dev.kitsmith.internal.icons;

import java.util.ArrayList;
import java.util.List;

/**
 * Where each image lies in the 1x sheet.
 *
 * @param cells in the order in which the sizes were given
 */
record Arrangement(Size size, List<Cell> cells) {

  /** Keeps {@code padding} between neighbours and, if the layout can, to {@code longestSide}. */
  static Arrangement of(
      List<Size> sizes, SpriteOptions.Layout layout, int padding, int longestSide) {
    return switch (layout) {
      case ROW -> line(sizes, padding, true);
      case COLUMN -> line(sizes, padding, false);
      case PACKED -> packed(sizes, padding, longestSide);
    };
  }

  boolean fits(int longestSide) {
    return size.width() <= longestSide && size.height() <= longestSide;
  }

  private static Arrangement line(List<Size> sizes, int padding, boolean across) {
    List<Cell> cells = new ArrayList<>(sizes.size());
    int at = 0;
    for (Size size : sizes) {
      cells.add(new Cell(across ? at : 0, across ? 0 : at, size.width(), size.height()));
      at = Math.addExact(at, (across ? size.width() : size.height()) + padding);
    }
    return around(cells);
  }

  private static Arrangement packed(List<Size> sizes, int padding, int longestSide) {
    long area = 0;
    int widest = 0;
    for (Size size : sizes) {
      area += (long) (size.width() + padding) * (size.height() + padding);
      widest = Math.max(widest, size.width());
    }
    int side = (int) Math.min(longestSide, Math.ceil(Math.sqrt((double) area)));
    Arrangement square = around(Skyline.pack(sizes, padding, Math.max(widest, side)));
    return square.fits(longestSide)
        ? square
        : around(Skyline.pack(sizes, padding, Math.max(widest, longestSide)));
  }

  private static Arrangement around(List<Cell> cells) {
    int width = 0;
    int height = 0;
    for (Cell cell : cells) {
      width = Math.max(width, cell.x() + cell.width());
      height = Math.max(height, cell.y() + cell.height());
    }
    return new Arrangement(new Size(width, height), List.copyOf(cells));
  }
}
