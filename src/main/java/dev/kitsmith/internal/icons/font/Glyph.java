package dev.kitsmith.internal.icons.font;

import dev.kitsmith.internal.icons.outline.Outline;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An outline in whole font units, y up from the baseline. Glyphs that draw alike are equal. */
public final class Glyph {
  /** Grids of 12, 16, 20, 24, 32, 48 and 64 all fall on whole units. */
  static final int EM = 960;

  /**
   * The greatest width in ems. With one em to spare on each side, every coordinate and delta fits
   * in 16 signed bits.
   */
  private static final int WIDEST = 32;

  private static final int MOST_POINTS = 0xFFFF - 4; // rasterizers add four phantom points

  final int advance;
  final int xMin;
  final int yMin;
  final int xMax;
  final int yMax;
  private final List<List<Point>> contours;
  private final int points;
  private final int hash;

  private Glyph(int advance, List<List<Point>> contours) {
    this.advance = advance;
    this.contours = contours;
    Point first = contours.isEmpty() ? new Point(0, 0, true) : contours.get(0).get(0);
    int left = first.x;
    int right = first.x;
    int bottom = first.y;
    int top = first.y;
    int count = 0;
    int mixed = advance;
    for (List<Point> contour : contours) {
      count += contour.size();
      for (Point point : contour) {
        left = Math.min(left, point.x);
        right = Math.max(right, point.x);
        bottom = Math.min(bottom, point.y);
        top = Math.max(top, point.y);
        mixed = 31 * mixed + point.hashCode();
      }
    }
    xMin = left;
    xMax = right;
    yMin = bottom;
    yMax = top;
    points = count;
    hash = mixed;
  }

  /** Throws a {@link Fault}, which names no file, if no glyph can hold the outline. */
  public static Glyph of(Outline outline) {
    if (!(outline.width() <= WIDEST)) {
      throw IconFont.tooLarge(
          "the icon is over "
              + WIDEST
              + " times as wide as it is high, which is too wide for the font");
    }
    Glyph glyph = new Glyph((int) Math.round(outline.width() * EM), Tracer.trace(outline.path()));
    if (!spansShort(glyph.xMin, glyph.xMax) || !spansShort(glyph.yMin, glyph.yMax)) {
      throw IconFont.tooLarge("the icon's shapes reach too far outside its box for the font");
    }
    if (glyph.points > MOST_POINTS) {
      throw IconFont.tooLarge(
          "the icon needs " + glyph.points + " points, and a glyph holds " + MOST_POINTS);
    }
    return glyph;
  }

  private static boolean spansShort(int least, int most) {
    return (long) Math.max(most, 0) - Math.min(least, 0) <= Short.MAX_VALUE - EM;
  }

  /**
   * Glyph 0, {@code .notdef}. It has an outline because sanitizers reject a font whose glyph table
   * is empty.
   */
  static Glyph notdef() {
    return of(new Outline(new Path2D.Double(new Rectangle2D.Double(0.25, 0.25, 0.5, 0.5)), 1));
  }

  List<List<Point>> contours() {
    return contours;
  }

  int points() {
    return points;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glyph that && advance == that.advance && contours.equals(that.contours);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Between two control points in a row, a point on the curve is implied halfway. */
  static final class Point {
    final int x;
    final int y;
    final boolean onCurve;

    Point(int x, int y, boolean onCurve) {
      this.x = x;
      this.y = y;
      this.onCurve = onCurve;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Point that && x == that.x && y == that.y && onCurve == that.onCurve;
    }

    @Override
    public int hashCode() {
      return (x * 65_599 + y) * 2 + (onCurve ? 1 : 0);
    }
  }
}
