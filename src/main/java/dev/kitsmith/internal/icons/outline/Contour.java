package dev.kitsmith.internal.icons.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One subpath: at least one segment, each starting where the one before it ends. */
record Contour(List<Segment> segments, boolean closed) {
  /** The sines of the angles under which two lines are one: going on, and turning back. */
  private static final double STRAIGHT = 0.002;

  private static final double SPIKE = 0.02;

  static Path2D.Double toPath(List<Contour> contours, int rule) {
    int points = 0;
    for (Contour contour : contours) {
      points += 1 + 3 * contour.segments.size();
    }
    Path2D.Double path = new Path2D.Double(rule, points);
    for (Contour contour : contours) {
      Segment first = contour.segments.get(0);
      path.moveTo(first.startX(), first.startY());
      for (Segment segment : contour.segments) {
        segment.appendTo(path);
      }
      if (contour.closed) {
        path.closePath();
      }
    }
    return path;
  }

  static List<Contour> transform(List<Contour> contours, AffineTransform transform) {
    List<Contour> all = new ArrayList<>(contours.size());
    for (Contour contour : contours) {
      List<Segment> moved = new ArrayList<>(contour.segments.size());
      for (Segment segment : contour.segments) {
        moved.add(segment.transformed(transform));
      }
      all.add(new Contour(moved, contour.closed));
    }
    return all;
  }

  Contour reversed() {
    List<Segment> reversed = new ArrayList<>(segments.size());
    for (int i = segments.size() - 1; i >= 0; i--) {
      reversed.add(segments.get(i).reversed());
    }
    return new Contour(reversed, closed);
  }

  /**
   * The same area as a closed contour without specks, spikes or lines that only continue each
   * other, of which a stroker leaves many. Null if no area is left.
   */
  @Nullable Contour tidied(double speck) {
    List<Segment> kept = new ArrayList<>(segments.size());
    double x = segments.get(0).startX();
    double y = segments.get(0).startY();
    for (Segment original : segments) {
      boolean joined = original.startX() == x && original.startY() == y;
      Segment segment = joined ? original : original.startingAt(x, y);
      while (!kept.isEmpty()
          && segment.extent() > speck
          && inLine(kept.get(kept.size() - 1), segment)) {
        Segment last = kept.remove(kept.size() - 1);
        x = last.startX();
        y = last.startY();
        segment = segment.startingAt(x, y);
      }
      if (segment.extent() > speck) {
        kept.add(segment);
        x = segment.endX();
        y = segment.endY();
      }
    }
    return kept.isEmpty() || (kept.size() == 1 && kept.get(0).isLine())
        ? null
        : new Contour(kept, true);
  }

  private static boolean inLine(Segment a, Segment b) {
    if (!a.isLine() || !b.isLine()) {
      return false;
    }
    double ax = a.endX() - a.startX();
    double ay = a.endY() - a.startY();
    double bx = b.endX() - b.startX();
    double by = b.endY() - b.startY();
    double along = ax * bx + ay * by;
    return Math.abs(ax * by - ay * bx) < (along > 0 ? along * STRAIGHT : -along * SPIKE);
  }

  /** The x and y of each corner of a polygon that stays within {@code tolerance} of the contour. */
  double[] polygon(double tolerance) {
    int[] steps = new int[segments.size()];
    int count = 1;
    for (int i = 0; i < steps.length; i++) {
      steps[i] = Math.max(1, segments.get(i).steps(tolerance));
      count += steps[i];
    }
    double[] corners = new double[2 * count];
    corners[0] = segments.get(0).startX();
    corners[1] = segments.get(0).startY();
    int size = 2;
    for (int i = 0; i < steps.length; i++) {
      Segment segment = segments.get(i);
      for (int step = 1; step <= steps[i]; step++) {
        double t = (double) step / steps[i];
        corners[size++] = segment.at(t, 0);
        corners[size++] = segment.at(t, 1);
      }
    }
    return corners;
  }

  /** The length along the contour, measured on a fine polygon. */
  double length() {
    double[] corners = polygon(Double.MIN_NORMAL);
    double length = 0;
    for (int i = 2; i < corners.length; i += 2) {
      double dx = corners[i] - corners[i - 2];
      double dy = corners[i + 1] - corners[i - 1];
      length += Math.sqrt(dx * dx + dy * dy);
    }
    return length;
  }
}
