package dev.kitsmith.internal.icons.outline;

import java.awt.geom.AffineTransform;
import java.util.List;

/** An upright rectangle, by its sides. */
record Box(double left, double top, double right, double bottom) {
  /** What is around nothing. */
  static final Box NONE =
      new Box(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  static Box around(List<Contour> contours, double tolerance) {
    Box box = NONE;
    for (Contour contour : contours) {
      box = box.union(around(contour.polygon(tolerance)));
    }
    return box;
  }

  static Box around(double[] polygon) {
    double left = polygon[0];
    double top = polygon[1];
    double right = left;
    double bottom = top;
    for (int i = 2; i < polygon.length; i += 2) {
      double x = polygon[i];
      double y = polygon[i + 1];
      // Math.min and Math.max are calls in a JVM that has only just started.
      left = x < left ? x : left;
      right = x > right ? x : right;
      top = y < top ? y : top;
      bottom = y > bottom ? y : bottom;
    }
    return new Box(left, top, right, bottom);
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  boolean contains(Box other, double slack) {
    return other.left >= left - slack
        && other.top >= top - slack
        && other.right <= right + slack
        && other.bottom <= bottom + slack;
  }

  boolean meets(Box other) {
    return other.left < right && other.right > left && other.top < bottom && other.bottom > top;
  }

  /** Maps the unit square onto this box. */
  AffineTransform fromUnitSquare() {
    return new AffineTransform(width(), 0, 0, height(), left, top);
  }

  List<Contour> contours() {
    Pen pen = new Pen();
    pen.move(left, top);
    pen.line(right, top);
    pen.line(right, bottom);
    pen.line(left, bottom);
    pen.close();
    return pen.finish();
  }
}
