package dev.kitsmith.internal.icons.png;

/** A 3 by 3 matrix. */
final class ColorMatrix implements ColorStep {
  private final double[] cells;

  /** From nine numbers, row by row. */
  ColorMatrix(double... cells) {
    this.cells = cells;
  }

  static ColorMatrix diagonal(double a, double b, double c) {
    return new ColorMatrix(a, 0, 0, 0, b, 0, 0, 0, c);
  }

  @Override
  public void apply(double[] color) {
    double a = color[0];
    double b = color[1];
    double c = color[2];
    for (int row = 0; row < 3; row++) {
      color[row] = cells[3 * row] * a + cells[3 * row + 1] * b + cells[3 * row + 2] * c;
    }
  }

  ColorMatrix times(ColorMatrix right) {
    double[] product = new double[9];
    for (int i = 0; i < product.length; i++) {
      for (int k = 0; k < 3; k++) {
        product[i] += at(i / 3, k) * right.at(k, i % 3);
      }
    }
    return new ColorMatrix(product);
  }

  /** The inverse, which is not {@linkplain #isFinite finite} if this matrix is singular. */
  ColorMatrix inverse() {
    double determinant =
        at(0, 0) * cofactor(0, 0) + at(0, 1) * cofactor(0, 1) + at(0, 2) * cofactor(0, 2);
    double[] inverse = new double[9];
    for (int i = 0; i < inverse.length; i++) {
      inverse[i] = cofactor(i % 3, i / 3) / determinant;
    }
    return new ColorMatrix(inverse);
  }

  boolean isFinite() {
    for (double cell : cells) {
      if (!Double.isFinite(cell)) {
        return false;
      }
    }
    return true;
  }

  /** Rows and columns wrap around, which takes care of the signs. */
  private double cofactor(int row, int column) {
    return at(row + 1, column + 1) * at(row + 2, column + 2)
        - at(row + 1, column + 2) * at(row + 2, column + 1);
  }

  private double at(int row, int column) {
    return cells[row % 3 * 3 + column % 3];
  }
}
