package dev.kitsmith.internal.icons.font;

import dev.kitsmith.internal.icons.font.Glyph.Point;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** Converts a path in em units to TrueType contours, and drops redundant points. */
final class Tracer {
  private static final AffineTransform TO_FONT_UNITS =
      new AffineTransform(Glyph.EM, 0, 0, -Glyph.EM, 0, Glyph.EM);

  /** A curve whose control points are this near its chord, in units, is a line. */
  private static final double FLAT = 0.5;

  private final List<List<Point>> contours = new ArrayList<>();
  private final List<Point> current = new ArrayList<>();
  private double x;
  private double y;
  private double startX;
  private double startY;

  private Tracer() {}

  static List<List<Point>> trace(Path2D path) {
    Tracer tracer = new Tracer();
    double[] to = new double[6];
    for (PathIterator at = path.getPathIterator(TO_FONT_UNITS); !at.isDone(); at.next()) {
      switch (at.currentSegment(to)) {
        case PathIterator.SEG_MOVETO -> tracer.move(to[0], to[1]);
        case PathIterator.SEG_LINETO -> tracer.line(to[0], to[1]);
        case PathIterator.SEG_QUADTO -> tracer.quadratic(to);
        case PathIterator.SEG_CUBICTO -> tracer.cubic(to);
        default -> tracer.move(tracer.startX, tracer.startY);
      }
    }
    tracer.close();
    return tracer.contours;
  }

  private void move(double toX, double toY) {
    close();
    startX = toX;
    startY = toY;
    line(toX, toY);
  }

  private void line(double toX, double toY) {
    x = toX;
    y = toY;
    current.add(point(x, y, true));
  }

  private void quadratic(double[] to) {
    if (!isNearChord(to[0], to[1], to[2], to[3])) {
      current.add(point(to[0], to[1], false));
    }
    line(to[2], to[3]);
  }

  private void cubic(double[] to) {
    if (!isNearChord(to[0], to[1], to[4], to[5]) || !isNearChord(to[2], to[3], to[4], to[5])) {
      double[] controls = new Cubic(x, y, to).quadraticControls();
      for (int i = 0; i < controls.length; i += 2) {
        current.add(point(controls[i], controls[i + 1], false));
      }
    }
    line(to[4], to[5]);
  }

  private boolean isNearChord(double controlX, double controlY, double endX, double endY) {
    return Line2D.ptSegDistSq(x, y, endX, endY, controlX, controlY) <= FLAT * FLAT;
  }

  private static Point point(double x, double y, boolean onCurve) {
    return new Point((int) Math.rint(x), (int) Math.rint(y), onCurve);
  }

  private void close() {
    List<Point> kept = new ArrayList<>(current.size());
    for (int i = 0; i < current.size(); i++) {
      Point before = kept.isEmpty() ? current.get(current.size() - 1) : kept.get(kept.size() - 1);
      Point after =
          i + 1 < current.size() ? current.get(i + 1) : (kept.isEmpty() ? current : kept).get(0);
      if (!isRedundant(before, current.get(i), after)) {
        kept.add(current.get(i));
      }
    }
    if (kept.size() > 2) {
      contours.add(kept);
    }
    current.clear();
  }

  private static boolean isRedundant(Point before, Point point, Point after) {
    if (!point.onCurve) {
      return false;
    }
    if (point.equals(before) || point.equals(after)) {
      return true;
    }
    long inX = (long) point.x - before.x;
    long inY = (long) point.y - before.y;
    long outX = (long) after.x - point.x;
    long outY = (long) after.y - point.y;
    if (before.onCurve && after.onCurve) {
      return inX * outY == inY * outX;
    }
    boolean halfway = Math.abs(inX - outX) <= 1 && Math.abs(inY - outY) <= 1;
    return halfway && !before.onCurve && !after.onCurve;
  }
}
