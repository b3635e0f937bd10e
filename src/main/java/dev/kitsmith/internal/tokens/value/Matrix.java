package dev.kitsmith.internal.tokens.value;

/** A linear map of three components. Those for RGB spaces are derived from their primaries. */
final class Matrix {
  static final double[] D65 = xyz(0.3127, 0.3290);
  static final double[] D50 = xyz(0.3457, 0.3585);

  static final Matrix SRGB = toXyz(xyz(0.64, 0.33), xyz(0.30, 0.60), xyz(0.15, 0.06), D65);
  static final Matrix DISPLAY_P3 = toXyz(xyz(0.68, 0.32), xyz(0.265, 0.69), xyz(0.15, 0.06), D65);
  static final Matrix A98 = toXyz(xyz(0.64, 0.33), xyz(0.21, 0.71), xyz(0.15, 0.06), D65);
  static final Matrix REC2020 = toXyz(xyz(0.708, 0.292), xyz(0.17, 0.797), xyz(0.131, 0.046), D65);
  static final Matrix PROPHOTO =
      toXyz(xyz(0.734699, 0.265301), xyz(0.159597, 0.840403), xyz(0.036598, 0.000105), D50);

  private static final Matrix BRADFORD_CONES =
      ofRows(0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296);
  static final Matrix D50_TO_D65 = new Matrix(adapt(1, 0, 0), adapt(0, 1, 0), adapt(0, 0, 1));

  private final double[] first;
  private final double[] second;
  private final double[] third;

  /** From its three columns. */
  private Matrix(double[] first, double[] second, double[] third) {
    this.first = first;
    this.second = second;
    this.third = third;
  }

  static Matrix ofRows(double... m) {
    return new Matrix(
        new double[] {m[0], m[3], m[6]},
        new double[] {m[1], m[4], m[7]},
        new double[] {m[2], m[5], m[8]});
  }

  double[] apply(double[] v) {
    double[] result = new double[3];
    for (int i = 0; i < 3; i++) {
      result[i] = first[i] * v[0] + second[i] * v[1] + third[i] * v[2];
    }
    return result;
  }

  /** The vector that this map turns into {@code v}, by Cramer's rule. */
  double[] applyInverse(double[] v) {
    double whole = determinant(first, second, third);
    return new double[] {
      determinant(v, second, third) / whole,
      determinant(first, v, third) / whole,
      determinant(first, second, v) / whole
    };
  }

  private static double determinant(double[] a, double[] b, double[] c) {
    return a[0] * (b[1] * c[2] - b[2] * c[1])
        - a[1] * (b[0] * c[2] - b[2] * c[0])
        + a[2] * (b[0] * c[1] - b[1] * c[0]);
  }

  private static double[] xyz(double x, double y) {
    return new double[] {x / y, 1, (1 - x - y) / y};
  }

  /** Scales the primaries so that together they give the white. */
  private static Matrix toXyz(double[] red, double[] green, double[] blue, double[] white) {
    double[] shares = new Matrix(red, green, blue).applyInverse(white);
    return new Matrix(scale(red, shares[0]), scale(green, shares[1]), scale(blue, shares[2]));
  }

  private static double[] scale(double[] v, double factor) {
    return new double[] {v[0] * factor, v[1] * factor, v[2] * factor};
  }

  private static double[] adapt(double... xyz) {
    double[] cones = BRADFORD_CONES.apply(xyz);
    double[] from = BRADFORD_CONES.apply(D50);
    double[] to = BRADFORD_CONES.apply(D65);
    for (int i = 0; i < 3; i++) {
      cones[i] *= to[i] / from[i];
    }
    return BRADFORD_CONES.applyInverse(cones);
  }
}
