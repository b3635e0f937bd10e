package dev.kitsmith.internal.icons.outline;

/** Takes the commands of a path, in absolute coordinates and with every control point given. */
public interface PathSink {
  /** Where the last command ended. */
  double x();

  double y();

  void move(double x, double y);

  void line(double x, double y);

  void quadratic(double x1, double y1, double x, double y);

  void cubic(double x1, double y1, double x2, double y2, double x, double y);

  void arc(Arc arc, double x, double y);

  void close();
}
