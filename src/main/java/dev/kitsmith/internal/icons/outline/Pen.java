package dev.kitsmith.internal.icons.outline;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** Collects drawing commands into contours. */
final class Pen implements PathSink {
  private final List<Contour> contours = new ArrayList<>();
  private List<Segment> segments = new ArrayList<>();
  private double startX;
  private double startY;
  private double x;
  private double y;
  private boolean justClosed;

  static List<Contour> trace(Shape shape) {
    Pen pen = new Pen();
    double[] p = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      switch (steps.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> pen.move(p[0], p[1]);
        case PathIterator.SEG_LINETO -> pen.line(p[0], p[1]);
        case PathIterator.SEG_QUADTO -> pen.quadratic(p[0], p[1], p[2], p[3]);
        case PathIterator.SEG_CUBICTO -> pen.cubic(p[0], p[1], p[2], p[3], p[4], p[5]);
        default -> pen.close();
      }
    }
    return pen.finish();
  }

  @Override
  public double x() {
    return x;
  }

  @Override
  public double y() {
    return y;
  }

  @Override
  public void move(double toX, double toY) {
    end(false);
    startX = toX;
    startY = toY;
    x = toX;
    y = toY;
    justClosed = false;
  }

  @Override
  public void line(double toX, double toY) {
    add(new Segment(x, y, toX, toY));
  }

  @Override
  public void quadratic(double x1, double y1, double toX, double toY) {
    add(new Segment(x, y, x1, y1, toX, toY));
  }

  @Override
  public void cubic(double x1, double y1, double x2, double y2, double toX, double toY) {
    add(new Segment(x, y, x1, y1, x2, y2, toX, toY));
  }

  @Override
  public void arc(Arc arc, double toX, double toY) {
    arc.draw(this, toX, toY);
  }

  @Override
  public void close() {
    if (!justClosed) {
      line(startX, startY);
      end(true);
      justClosed = true;
    }
  }

  List<Contour> finish() {
    end(false);
    return contours;
  }

  private void add(Segment segment) {
    segments.add(segment);
    x = segment.endX();
    y = segment.endY();
    justClosed = false;
  }

  private void end(boolean closed) {
    if (!segments.isEmpty()) {
      contours.add(new Contour(segments, closed));
      segments = new ArrayList<>();
    }
  }
}
