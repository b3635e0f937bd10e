package dev.kitsmith.internal.icons.outline;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a stroke into the contours around it. */
final class Strokes {
  /** The JDK's stroker has tolerances made for pixels, so every stroke is scaled to this width. */
  private static final float WIDTH = 64;

  /** The stroker gives a shorter segment a direction at random, and its joins spikes. */
  private static final double SPECK = 0.01;

  private Strokes() {}

  /** Contours to fill by the non-zero rule, in the units of {@code path}. */
  static List<Contour> around(List<Contour> path, Style style, Viewport view, Scene scene) {
    double width = style.inheritedLength("stroke-width", view.diagonal(), 1);
    if (width < Float.MIN_NORMAL) {
      return List.of();
    }
    double scale = WIDTH / width;
    List<Contour> scaled = new ArrayList<>();
    for (Contour contour :
        Contour.transform(path, AffineTransform.getScaleInstance(scale, scale))) {
      scene.checkRange(contour, style.element());
      scaled.add(withoutSpecks(contour));
    }
    BasicStroke stroke = stroke(scaled, scale, style, view, scene);
    return Contour.transform(
        Pen.trace(stroke.createStrokedShape(Contour.toPath(scaled, Path2D.WIND_NON_ZERO))),
        AffineTransform.getScaleInstance(1 / scale, 1 / scale));
  }

  private static BasicStroke stroke(
      List<Contour> path, double scale, Style style, Viewport view, Scene scene) {
    int cap =
        switch (style.keyword("stroke-linecap")) {
          case "round" -> BasicStroke.CAP_ROUND;
          case "square" -> BasicStroke.CAP_SQUARE;
          default -> BasicStroke.CAP_BUTT;
        };
    int join =
        switch (style.keyword("stroke-linejoin")) {
          case "round" -> BasicStroke.JOIN_ROUND;
          case "bevel" -> BasicStroke.JOIN_BEVEL;
          default -> BasicStroke.JOIN_MITER;
        };
    float miter = (float) Math.max(1, style.inheritedLength("stroke-miterlimit", 0, 4));
    double[] pattern = pattern(style, view);
    if (pattern.length == 0) {
      return new BasicStroke(WIDTH, cap, join, miter);
    }
    double length = 0;
    for (Contour contour : path) {
      length += contour.length();
    }
    double claimed = Viewport.length(style, "pathLength", 0, 0);
    double unit = claimed > 0 ? length / claimed : scale;
    float[] dashes = new float[pattern.length];
    double period = 0;
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = (float) Math.min(pattern[i] * unit, Scene.RANGE);
      period += dashes[i];
    }
    if (period == 0) {
      return new BasicStroke(WIDTH, cap, join, miter);
    }
    scene.spend(length / period * dashes.length, style.element());
    double offset = Viewport.length(style.inherited("stroke-dashoffset"), view.diagonal(), style);
    double phase = Double.isNaN(offset) ? 0 : (offset * unit % period + period) % period;
    return new BasicStroke(WIDTH, cap, join, miter, dashes, (float) phase);
  }

  /** Dashes and gaps in turn; none for a solid line, which is also what a bad list gives. */
  private static double[] pattern(Style style, Viewport view) {
    String text = style.inherited("stroke-dasharray");
    double[] lengths = new double[2 * text.length()];
    int count = 0;
    for (Numbers in = new Numbers(text); !in.atEnd(); count++) {
      lengths[count] = Viewport.length(in, view.diagonal(), style);
      if (!(lengths[count] >= 0)) {
        return new double[0];
      }
    }
    System.arraycopy(lengths, 0, lengths, count, count);
    return Arrays.copyOf(lengths, count % 2 == 0 ? count : 2 * count);
  }

  /** A contour that is nothing but specks becomes a line of no length, which gets its caps. */
  private static Contour withoutSpecks(Contour contour) {
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : contour.segments()) {
      if (segment.extent() > SPECK) {
        kept.add(segment);
      }
    }
    Segment first = kept.isEmpty() ? contour.segments().get(0) : kept.get(0);
    double x = first.startX();
    double y = first.startY();
    if (kept.isEmpty()) {
      return new Contour(List.of(new Segment(x, y, x, y)), false);
    }
    if (contour.closed()) {
      Segment last = kept.remove(kept.size() - 1);
      kept.add(last.reversed().startingAt(x, y).reversed());
    }
    return new Contour(kept, contour.closed());
  }
}
