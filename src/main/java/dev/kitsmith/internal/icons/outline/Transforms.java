package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgElement;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Reads transform lists, in the syntax of the attribute and of the CSS property. */
public final class Transforms {
  private Transforms() {}

  /**
   * The transform about its origin, or null if it cannot be read. Percentages refer to {@code box}.
   */
  static @Nullable AffineTransform parse(String text, Style style, Box box) {
    AffineTransform all = new AffineTransform();
    double[] origin = origin(style, box);
    all.translate(origin[0], origin[1]);
    for (Numbers in = new Numbers(text); !in.atEnd(); in.take(',')) {
      String name = in.word();
      double[] operands = in.take('(') ? operands(name, in, style, box) : null;
      AffineTransform step = operands == null ? null : function(name, operands);
      if (step == null) {
        return null;
      }
      all.concatenate(step);
    }
    all.translate(-origin[0], -origin[1]);
    return all;
  }

  /** The most by which a transform lengthens any line; infinite if it cannot be read. */
  public static double stretch(String text, SvgElement element) {
    AffineTransform m = parse(text, new Style(element, Map.of(), null), new Box(0, 0, 1, 1));
    if (m == null) {
      return Double.POSITIVE_INFINITY;
    }
    // The larger singular value of the matrix.
    return (StrictMath.hypot(m.getScaleX() + m.getScaleY(), m.getShearY() - m.getShearX())
            + StrictMath.hypot(m.getScaleX() - m.getScaleY(), m.getShearY() + m.getShearX()))
        / 2;
  }

  private static double @Nullable [] operands(String name, Numbers in, Style style, Box box) {
    double[] operands = new double[6];
    int count = 0;
    for (; !in.take(')'); count++) {
      double whole = count == 1 || name.endsWith("y") ? box.height() : box.width();
      double operand = name.startsWith("translate") ? Viewport.length(in, whole, style) : plain(in);
      if (Double.isNaN(operand) || count == operands.length) {
        return null;
      }
      operands[count] = operand;
    }
    return Arrays.copyOf(operands, count);
  }

  /** A factor, or an angle in degrees. */
  private static double plain(Numbers in) {
    double number = in.bare();
    return switch (in.word()) {
      case "", "deg" -> number;
      case "%" -> number / 100;
      case "rad" -> Math.toDegrees(number);
      case "grad" -> number * 0.9;
      case "turn" -> number * 360;
      default -> Double.NaN;
    };
  }

  private static @Nullable AffineTransform function(String name, double[] n) {
    return switch (name + "/" + n.length) {
      case "matrix/6" -> new AffineTransform(n);
      case "translate/1", "translatex/1" -> AffineTransform.getTranslateInstance(n[0], 0);
      case "translatey/1" -> AffineTransform.getTranslateInstance(0, n[0]);
      case "translate/2", "translate3d/3" -> AffineTransform.getTranslateInstance(n[0], n[1]);
      case "scale/1" -> AffineTransform.getScaleInstance(n[0], n[0]);
      case "scale/2", "scale3d/3" -> AffineTransform.getScaleInstance(n[0], n[1]);
      case "scalex/1" -> AffineTransform.getScaleInstance(n[0], 1);
      case "scaley/1" -> AffineTransform.getScaleInstance(1, n[0]);
      case "rotate/1", "rotatez/1" -> rotation(n[0], 0, 0);
      case "rotate/3" -> rotation(n[0], n[1], n[2]);
      case "skewx/1", "skew/1" -> skew(n[0], 0);
      case "skewy/1" -> skew(0, n[0]);
      case "skew/2" -> skew(n[0], n[1]);
      default -> null;
    };
  }

  /** With {@link StrictMath}, so that every processor gives the same font. */
  private static AffineTransform rotation(double degrees, double x, double y) {
    double angle = Math.toRadians(degrees);
    return AffineTransform.getRotateInstance(StrictMath.cos(angle), StrictMath.sin(angle), x, y);
  }

  private static AffineTransform skew(double x, double y) {
    return AffineTransform.getShearInstance(
        StrictMath.tan(Math.toRadians(x)), StrictMath.tan(Math.toRadians(y)));
  }

  /** By default the root turns about its centre, and any other element about the box's corner. */
  private static double[] origin(Style style, Box box) {
    String text = style.own("transform-origin", style.parent() == null ? "center" : "0 0");
    StringTokenizer words = new StringTokenizer(text + " center center");
    String x = words.nextToken();
    String y = words.nextToken();
    boolean swapped =
        x.equals("top") || x.equals("bottom") || y.equals("left") || y.equals("right");
    return new double[] {
      box.left() + offset(swapped ? y : x, box.width(), style),
      box.top() + offset(swapped ? x : y, box.height(), style)
    };
  }

  private static double offset(String word, double whole, Style style) {
    double offset =
        switch (word) {
          case "center" -> whole / 2;
          case "right", "bottom" -> whole;
          default -> Viewport.length(word, whole, style);
        };
    return Double.isNaN(offset) ? 0 : offset;
  }
}
