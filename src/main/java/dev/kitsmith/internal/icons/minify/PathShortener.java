package dev.kitsmith.internal.icons.minify;

import dev.kitsmith.internal.icons.outline.Arc;
import dev.kitsmith.internal.icons.outline.PathData;
import dev.kitsmith.internal.icons.outline.PathSink;
import org.jspecify.annotations.Nullable;

/**
 * Writes a path again with rounded points, and each segment in its shortest form. Points are
 * rounded where they lie, not as steps from each other, so errors do not add up.
 */
final class PathShortener implements PathSink {
  /** How many more decimals are tried for a path that rounding would change. */
  private static final int SPARE_DECIMALS = 3;

  /** In radians, how far the end of a stroked segment may turn, and its cap or join with it. */
  private static final double TURN = 0.005;

  /** A browser's floats hold no more steps than this, so there the form of a command matters. */
  private static final double RANGE = 4e6;

  /** Leaves room in an int for mirror images and differences. */
  private static final int MOST_UNITS = 500_000_000;

  /** Relative numbers recur more often, so they compress better even if this much longer. */
  private static final int RELATIVE_BONUS = 2;

  /** A point as it was given, and as it is written, in units of the last decimal. */
  private record Point(double exactX, double exactY, int x, int y) {
    boolean isAt(Point other) {
      return x == other.x && y == other.y;
    }
  }

  private final Precision precision;
  private final Stroke stroke;
  private final boolean corners;
  private final PathText text;
  private final double scale;
  private Point start = new Point(0, 0, 0, 0);
  private Point at = start;
  private Point control = start;

  /** The last curve's command, C or Q, if nothing else has come since. */
  private char curve;

  /** Whether a line back to the start is not yet written, since a {@code z} may draw it. */
  private @Nullable Point returningFrom;

  private boolean faithful = true;

  private PathShortener(Precision precision, Stroke stroke, int decimals) {
    this.stroke = stroke;
    this.corners = stroke.hasCorners();
    this.precision = precision;
    this.text = new PathText(decimals);
    this.scale = Precision.powerOfTen(decimals);
  }

  /** The shortened data; null if it has a mistake, or cannot be rounded without a change. */
  static @Nullable String shorten(String data, Precision precision, Stroke stroke) {
    for (int spare = 0; spare <= SPARE_DECIMALS; spare++) {
      PathShortener path = new PathShortener(precision, stroke, precision.decimals() + spare);
      if (PathData.draw(data, path) != null) {
        return null;
      }
      if (path.faithful) {
        path.finishReturn();
        return path.text.toString();
      }
    }
    return null;
  }

  @Override
  public double x() {
    return at.exactX;
  }

  @Override
  public double y() {
    return at.exactY;
  }

  @Override
  public void move(double x, double y) {
    finishReturn();
    Point to = point(x, y);
    int[] absolute = {to.x, to.y};
    int[] relative = {to.x - at.x, to.y - at.y};
    if (corners || text.cost('M', absolute) <= text.cost('m', relative)) {
      text.add('M', absolute);
    } else {
      text.add('m', relative);
    }
    start = to;
    advance(to);
  }

  @Override
  public void line(double x, double y) {
    finishReturn();
    Point to = point(x, y);
    checkDirection(at, to);
    checkExtent(to);
    if (to.isAt(start) && !to.isAt(at)) {
      returningFrom = at;
    } else {
      writeLine(at, to);
    }
    advance(to);
  }

  private void finishReturn() {
    if (returningFrom != null) {
      writeLine(returningFrom, start);
      returningFrom = null;
    }
  }

  private void writeLine(Point from, Point to) {
    if (to.isAt(from)) {
      text.add('h', 0);
    } else if (to.y == from.y) {
      writeShorter('H', new int[] {to.x}, new int[] {to.x - from.x});
    } else if (to.x == from.x) {
      writeShorter('V', new int[] {to.y}, new int[] {to.y - from.y});
    } else {
      writeShorter('L', new int[] {to.x, to.y}, new int[] {to.x - from.x, to.y - from.y});
    }
  }

  @Override
  public void quadratic(double x1, double y1, double x, double y) {
    finishReturn();
    Point to = point(x, y);
    Point mirrored = mirrored('Q', x1, y1);
    Point handle = mirrored == null ? point(x1, y1) : mirrored;
    checkDirection(at, handle);
    checkDirection(handle, to);
    if (mirrored == null) {
      writeCurve('Q', handle, to);
    } else {
      writeCurve('T', to);
    }
    advance(to);
    curve = 'Q';
    control = handle;
  }

  @Override
  public void cubic(double x1, double y1, double x2, double y2, double x, double y) {
    finishReturn();
    Point to = point(x, y);
    Point mirrored = mirrored('C', x1, y1);
    Point first = mirrored == null ? point(x1, y1) : mirrored;
    Point second = point(x2, y2);
    checkDirection(at, first);
    checkDirection(second, to);
    // Where a handle has no length, the next point gives the direction.
    checkDirection(at, first.isAt(at) ? second : first);
    checkDirection(second.isAt(to) ? first : second, to);
    if (mirrored == null) {
      writeCurve('C', first, second, to);
    } else {
      writeCurve('S', second, to);
    }
    advance(to);
    curve = 'C';
    control = second;
  }

  /** The first control point that S or T would imply, if that is as good as the given one. */
  private @Nullable Point mirrored(char kind, double x, double y) {
    int mirrorX = curve == kind ? 2 * at.x - control.x : at.x;
    int mirrorY = curve == kind ? 2 * at.y - control.y : at.y;
    // Three rounded points make up a mirror image, so it may be out by three half steps.
    double slack = corners ? 0.5 : 1.5;
    boolean near = Math.abs(mirrorX - x * scale) <= slack && Math.abs(mirrorY - y * scale) <= slack;
    return near ? new Point(x, y, mirrorX, mirrorY) : null;
  }

  /**
   * A browser adds up relative steps with small errors. In a stroke, points that are to coincide
   * must do so exactly, or the gap between them gets a join of its own.
   */
  private void writeCurve(char command, Point... points) {
    int[] absolute = new int[2 * points.length];
    int[] relative = new int[absolute.length];
    for (int i = 0; i < points.length; i++) {
      absolute[2 * i] = points[i].x;
      absolute[2 * i + 1] = points[i].y;
      relative[2 * i] = points[i].x - at.x;
      relative[2 * i + 1] = points[i].y - at.y;
    }
    boolean returns = points[points.length - 1].isAt(start);
    if (corners && points[0].isAt(at)) {
      faithful &= !returns || at.isAt(start);
      text.add(Character.toLowerCase(command), relative);
    } else if (corners && returns) {
      text.add(command, absolute);
    } else {
      writeShorter(command, absolute, relative);
    }
  }

  /** Near a half or a whole turn, a small change to an arc's numbers moves it far. */
  @Override
  public void arc(Arc arc, double x, double y) {
    finishReturn();
    Point to = point(x, y);
    int rx = units(Math.abs(arc.radiusX()));
    int ry = units(Math.abs(arc.radiusY()));
    int degrees = rx == ry ? 0 : units(arc.degrees() % 360);
    Arc rounded = new Arc(rx / scale, ry / scale, degrees / scale, arc.large(), arc.clockwise());
    double[] before = arc.middle(at.exactX, at.exactY, x, y);
    double[] after = rounded.middle(at.x / scale, at.y / scale, to.x / scale, to.y / scale);
    double moved = Math.max(Math.abs(before[0] - after[0]), Math.abs(before[1] - after[1]));
    faithful &= moved <= 2 * precision.step();
    checkDirection(at, to);
    // An arc that ends where it starts is not drawn at all.
    faithful &= !to.isAt(at) || (x == at.exactX && y == at.exactY);
    int large = arc.large() ? (int) scale : 0;
    int sweep = arc.clockwise() ? (int) scale : 0;
    if (corners && to.isAt(start) && !to.isAt(at)) {
      text.add('A', rx, ry, degrees, large, sweep, to.x, to.y);
    } else {
      text.add('a', rx, ry, degrees, large, sweep, to.x - at.x, to.y - at.y);
    }
    advance(to);
  }

  @Override
  public void close() {
    checkDirection(at, start);
    returningFrom = null;
    text.add('z');
    advance(start);
  }

  private void writeShorter(char command, int[] absolute, int[] relative) {
    char lower = Character.toLowerCase(command);
    if (text.cost(command, absolute) + RELATIVE_BONUS < text.cost(lower, relative)) {
      text.add(command, absolute);
    } else {
      text.add(lower, relative);
    }
  }

  private void advance(Point to) {
    at = to;
    curve = 0;
  }

  private Point point(double x, double y) {
    faithful &= Math.max(Math.abs(x), Math.abs(y)) < RANGE * precision.step();
    return new Point(x, y, units(x), units(y));
  }

  private int units(double number) {
    double scaled = number * scale;
    boolean fits = Math.abs(scaled) < MOST_UNITS;
    faithful &= fits;
    return fits ? (int) Math.round(scaled) : 0;
  }

  /** However short a segment is, a stroke shows its direction at full width. */
  private void checkDirection(Point from, Point to) {
    if (!corners) {
      return;
    }
    double exactX = (to.exactX - from.exactX) * scale;
    double exactY = (to.exactY - from.exactY) * scale;
    double x = (double) (to.x - from.x);
    double y = (double) (to.y - from.y);
    faithful &=
        to.isAt(from)
            ? Math.abs(exactX) + Math.abs(exactY) < 1e-6
            : Math.abs(exactX * y - exactY * x) < TURN * (exactX * x + exactY * y);
  }

  /** A gradient does not paint a line that is exactly level or upright, so none may become so. */
  private void checkExtent(Point to) {
    if (stroke.mayBeGradient()) {
      faithful &= to.x != at.x || Math.abs(to.exactX - at.exactX) * scale < 1e-6;
      faithful &= to.y != at.y || Math.abs(to.exactY - at.exactY) * scale < 1e-6;
    }
  }
}
