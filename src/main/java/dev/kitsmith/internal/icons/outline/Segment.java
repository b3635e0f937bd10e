package dev.kitsmith.internal.icons.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** A line, quadratic or cubic, by its two to four points. */
final class Segment {
  private static final int MOST_STEPS = 64;

  private final double[] p;

  /** Takes x and y of each point in turn. */
  Segment(double... coordinates) {
    this.p = coordinates;
  }

  double startX() {
    return p[0];
  }

  double startY() {
    return p[1];
  }

  double endX() {
    return p[p.length - 2];
  }

  double endY() {
    return p[p.length - 1];
  }

  boolean isLine() {
    return p.length == 4;
  }

  /** How far any point lies from the start, along either axis. */
  double extent() {
    double extent = 0;
    for (int i = 2; i < p.length; i++) {
      extent = Math.max(extent, Math.abs(p[i] - p[i & 1]));
    }
    return extent;
  }

  Segment startingAt(double x, double y) {
    double[] moved = p.clone();
    moved[0] = x;
    moved[1] = y;
    return new Segment(moved);
  }

  Segment reversed() {
    double[] reversed = new double[p.length];
    for (int i = 0; i < p.length; i++) {
      reversed[i] = p[p.length - 2 - (i & ~1) + (i & 1)];
    }
    return new Segment(reversed);
  }

  Segment transformed(AffineTransform transform) {
    double[] moved = new double[p.length];
    transform.transform(p, 0, moved, 0, p.length / 2);
    return new Segment(moved);
  }

  void appendTo(Path2D path) {
    switch (p.length) {
      case 4 -> path.lineTo(p[2], p[3]);
      case 6 -> path.quadTo(p[2], p[3], p[4], p[5]);
      default -> path.curveTo(p[2], p[3], p[4], p[5], p[6], p[7]);
    }
  }

  /** How many chords stay within {@code tolerance} of the curve, by Wang's formula. */
  int steps(double tolerance) {
    double bend = 0;
    for (int i = 4; i < p.length; i++) {
      bend = Math.max(bend, Math.abs(p[i] - 2 * p[i - 2] + p[i - 4]));
    }
    return (int) Math.min(MOST_STEPS, 1 + Math.sqrt(bend / tolerance));
  }

  /** The x (axis 0) or y (axis 1) of the point at {@code t}. */
  double at(double t, int axis) {
    double s = 1 - t;
    return switch (p.length) {
      case 4 -> s * p[axis] + t * p[axis + 2];
      case 6 -> s * s * p[axis] + t * (2 * s * p[axis + 2] + t * p[axis + 4]);
      default ->
          s * s * (s * p[axis] + 3 * t * p[axis + 2])
              + t * t * (3 * s * p[axis + 4] + t * p[axis + 6]);
    };
  }
}
