package dev.kitsmith.internal.icons.png;

/** A tone curve for one channel, from 0..1 to about 0..1. */
sealed interface Curve {
  Curve SRGB = new Formula(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045, 0, 0);

  double at(double x);

  static Curve power(double exponent) {
    return new Formula(exponent, 1, 0, 0, 0, 0, 0);
  }

  static double clamp(double x) {
    return Math.max(0, Math.min(1, x));
  }

  /** ICC's general form: {@code cx + f} below {@code d}, and from there {@code (ax + b)^g + e}. */
  record Formula(double g, double a, double b, double c, double d, double e, double f)
      implements Curve {
    @Override
    public double at(double x) {
      // Math.pow may differ between processors, and the output must be the same everywhere.
      return x < d ? c * x + f : StrictMath.pow(Math.max(0, a * x + b), g) + e;
    }
  }

  /** Straight lines between evenly spaced points. */
  final class Table implements Curve {
    private final double[] points;

    Table(double[] points) {
      this.points = points;
    }

    @Override
    public double at(double x) {
      double place = clamp(x) * (points.length - 1);
      int below = (int) place;
      int above = Math.min(below + 1, points.length - 1);
      return points[below] + (place - below) * (points[above] - points[below]);
    }
  }
}
