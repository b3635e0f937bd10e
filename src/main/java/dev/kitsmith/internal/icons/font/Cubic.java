package dev.kitsmith.internal.icons.font;

/** A cubic Bézier curve in font units, to be approximated by the quadratic curves of TrueType. */
final class Cubic {
  /**
   * The error falls with the cube of the number of pieces, so this is enough for a curve across the
   * widest glyph.
   */
  private static final int MOST_PIECES = 48;

  /** The largest error allowed at right angles to the curve, in font units. */
  private static final double NORMAL_TOLERANCE = 0.6;

  /**
   * The largest error allowed along the curve. It hardly shows where the curve is nearly straight.
   */
  private static final double TANGENT_TOLERANCE = 3;

  private static final int SAMPLES = 6;

  private final Axis x;
  private final Axis y;

  /** From a start point through the three points that a path iterator gives. */
  Cubic(double startX, double startY, double[] to) {
    x = new Axis(startX, to[0], to[2], to[4]);
    y = new Axis(startY, to[1], to[3], to[5]);
  }

  /**
   * The x and y of the fewest quadratic control points that stay within the tolerances. Each two
   * pieces meet halfway between their control points, so the joins are smooth and need not be
   * stored.
   */
  double[] quadraticControls() {
    double[] controls = single();
    for (int pieces = 2; pieces <= MOST_PIECES && !isWithinTolerance(controls); pieces++) {
      controls = new double[2 * pieces];
      for (int i = 0; i < pieces; i++) {
        controls[2 * i] = x.control(i, pieces);
        controls[2 * i + 1] = y.control(i, pieces);
      }
    }
    return controls;
  }

  /**
   * The control point for a single piece, where the end tangents cross. For parallel tangents it is
   * not finite, and so fails the tolerance check.
   */
  private double[] single() {
    double reach =
        ((x.at(1) - x.at(0)) * y.slope(1) - (y.at(1) - y.at(0)) * x.slope(1))
            / (x.slope(0) * y.slope(1) - y.slope(0) * x.slope(1));
    return new double[] {x.at(0) + reach * x.slope(0), y.at(0) + reach * y.slope(0)};
  }

  private boolean isWithinTolerance(double[] controls) {
    int pieces = controls.length / 2;
    for (int i = 0; i < pieces; i++) {
      for (int sample = 1; sample <= SAMPLES; sample++) {
        double within = (double) sample / SAMPLES;
        double t = (i + within) / pieces;
        double offX = x.approximationAt(controls, 2 * i, within) - x.at(t);
        double offY = y.approximationAt(controls, 2 * i + 1, within) - y.at(t);
        if (!isClose(offX, offY, x.slope(t) / pieces, y.slope(t) / pieces)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isClose(double offX, double offY, double speedX, double speedY) {
    double off = offX * offX + offY * offY;
    double speed = speedX * speedX + speedY * speedY;
    double across = offX * speedY - offY * speedX;
    boolean slow = speed < 64 * off; // as at a cusp, where the curve has no direction
    return off <= NORMAL_TOLERANCE * NORMAL_TOLERANCE
        || (!slow
            && off <= TANGENT_TOLERANCE * TANGENT_TOLERANCE
            && across * across <= NORMAL_TOLERANCE * NORMAL_TOLERANCE * speed);
  }

  /** One coordinate as a polynomial in t. */
  private static final class Axis {
    private final double a;
    private final double b;
    private final double c;
    private final double d;

    Axis(double start, double first, double second, double end) {
      d = start;
      c = 3 * (first - start);
      b = 3 * (second - first) - c;
      a = end - start - c - b;
    }

    double at(double t) {
      return ((a * t + b) * t + c) * t + d;
    }

    double slope(double t) {
      return (3 * a * t + 2 * b) * t + c;
    }

    /**
     * The control point of one piece. The first piece keeps its start tangent, the last keeps its
     * end tangent, and the others blend the two.
     */
    double control(int piece, int pieces) {
      double from = (double) piece / pieces;
      double to = (piece + 1.0) / pieces;
      double byStart = at(from) + slope(from) / (2 * pieces);
      double byEnd = at(to) - slope(to) / (2 * pieces);
      return byStart + (byEnd - byStart) * piece / (pieces - 1);
    }

    /**
     * This coordinate at {@code t} on the quadratic piece whose control point is at {@code index}.
     */
    double approximationAt(double[] controls, int index, double t) {
      double control = controls[index];
      double start = index < 2 ? at(0) : (controls[index - 2] + control) / 2;
      double end = index + 2 >= controls.length ? at(1) : (control + controls[index + 2]) / 2;
      return (1 - t) * (1 - t) * start + 2 * t * (1 - t) * control + t * t * end;
    }
  }
}
