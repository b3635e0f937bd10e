package dev.kitsmith.internal.icons.outline;

/** An elliptical arc as path data gives it. The arithmetic is that of SVG 2, appendix B.2. */
public record Arc(
    double radiusX, double radiusY, double degrees, boolean large, boolean clockwise) {
  /** A little over a right angle, so that rounding does not split a quarter circle. */
  private static final double WIDEST = Math.PI / 2 + 0.02;

  /** Draws the arc from where the pen is, as one cubic for each quarter turn. */
  void draw(Pen pen, double x, double y) {
    double cos = degrees == 0 ? 1 : StrictMath.cos(Math.toRadians(degrees));
    double sin = degrees == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
    double halfX = (pen.x() - x) / 2;
    double halfY = (pen.y() - y) / 2;
    // Half the chord, in the plane where the ellipse is a unit circle.
    double u = (cos * halfX + sin * halfY) / Math.abs(radiusX);
    double v = (cos * halfY - sin * halfX) / Math.abs(radiusY);
    double half = Math.sqrt(u * u + v * v);
    if (half == 0 || !Double.isFinite(half)) {
      pen.line(x, y);
      return;
    }
    double growth = Math.max(half, 1);
    double rx = Math.abs(radiusX) * growth;
    double ry = Math.abs(radiusY) * growth;
    double reach = half < 1 ? Math.sqrt(1 - half * half) / half : 0;
    double side = large == clockwise ? -reach : reach;
    double small = half < 1 ? 2 * StrictMath.asin(half) : Math.PI;
    double turn = (large ? 2 * Math.PI - small : small) * (clockwise ? 1 : -1);
    double[] axes = {rx * cos, rx * sin, -ry * sin, ry * cos};
    sweep(pen, axes, u / growth - side * v, v / growth + side * u, turn, x, y);
  }

  /** The point halfway along the arc between two points, as x and y. */
  public double[] middle(double fromX, double fromY, double x, double y) {
    double cos = degrees == 0 ? 1 : StrictMath.cos(Math.toRadians(degrees));
    double sin = degrees == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
    double u = (cos * (fromX - x) + sin * (fromY - y)) / 2 / Math.abs(radiusX);
    double v = (cos * (fromY - y) - sin * (fromX - x)) / 2 / Math.abs(radiusY);
    double half = Math.sqrt(u * u + v * v);
    if (half == 0 || !Double.isFinite(half)) {
      return new double[] {(fromX + x) / 2, (fromY + y) / 2};
    }
    // How far the arc bulges from its chord, in halves of the chord.
    double bulge = half < 1 ? (1 + (large ? 1 : -1) * Math.sqrt(1 - half * half)) / half : 1;
    double alongX = (clockwise ? -v : v) * bulge * Math.abs(radiusX);
    double alongY = (clockwise ? u : -u) * bulge * Math.abs(radiusY);
    return new double[] {
      (fromX + x) / 2 + cos * alongX - sin * alongY, (fromY + y) / 2 + sin * alongX + cos * alongY
    };
  }

  /** Turns from the point {@code u, v} of the unit circle, and ends exactly at {@code x, y}. */
  private static void sweep(
      Pen pen, double[] axes, double u, double v, double turn, double x, double y) {
    int pieces = Math.max(1, (int) Math.ceil(Math.abs(turn) / WIDEST));
    double tangent = StrictMath.tan(turn / pieces / 4);
    double handle = tangent * 4 / 3;
    double halfSin = 2 * tangent / (1 + tangent * tangent);
    double halfCos = (1 - tangent * tangent) / (1 + tangent * tangent);
    double cos = 1 - 2 * halfSin * halfSin;
    double sin = 2 * halfSin * halfCos;
    for (int left = pieces; left > 0; left--) {
      double nextU = u * cos - v * sin;
      double nextV = u * sin + v * cos;
      double endX = left == 1 ? x : pen.x() + axes[0] * (nextU - u) + axes[2] * (nextV - v);
      double endY = left == 1 ? y : pen.y() + axes[1] * (nextU - u) + axes[3] * (nextV - v);
      pen.cubic(
          pen.x() + handle * (axes[2] * u - axes[0] * v),
          pen.y() + handle * (axes[3] * u - axes[1] * v),
          endX - handle * (axes[2] * nextU - axes[0] * nextV),
          endY - handle * (axes[3] * nextU - axes[1] * nextV),
          endX,
          endY);
      u = nextU;
      v = nextV;
    }
  }
}
