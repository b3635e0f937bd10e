package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The part of a drawing's plane that is shown, in its own units. Its sides are positive. */
public record ViewBox(double x, double y, double width, double height) {
  private static final Map<String, Double> PIXELS_PER_UNIT =
      Map.of(
          "",
          1.0,
          "px",
          1.0,
          "pt",
          96 / 72.0,
          "pc",
          16.0,
          "in",
          96.0,
          "cm",
          96 / 2.54,
          "mm",
          96 / 25.4,
          "q",
          96 / 101.6,
          "em",
          16.0,
          "rem",
          16.0);

  /** The root's {@code viewBox}, or else a box of its width and height. */
  static ViewBox of(SvgElement root, Diagnostics diagnostics) {
    String declared = root.attribute("viewBox");
    ViewBox box = declared == null ? null : parse(declared);
    if (box != null) {
      return box;
    }
    String problem =
        declared == null
            ? "this drawing has no viewBox"
            : "the viewBox \""
                + declared
                + "\" is not x, y, a positive width and a positive height";
    double width = pixels(root.attribute("width"));
    double height = pixels(root.attribute("height"));
    if (!(width > 0 && height > 0)) {
      throw new Fault(
          Code.SVG_SIZE
              .error(problem + ", and no fixed width and height stand in for it")
              .at(root.span())
              .withNote("give the <svg> element a box such as viewBox=\"0 0 24 24\""));
    }
    if (declared != null) {
      diagnostics.add(
          Code.SVG_SIZE
              .warning(problem + "; the width and height attributes stand in for it")
              .at(root.span()));
    }
    return new ViewBox(0, 0, width, height);
  }

  /** The value of a {@code viewBox} attribute. */
  public String text() {
    return String.join(
        " ",
        Css.exactNumber(x),
        Css.exactNumber(y),
        Css.exactNumber(width),
        Css.exactNumber(height));
  }

  /** The pixels in a lower-case unit such as {@code mm}; NaN if it has no fixed size. */
  public static double pixelsPer(String unit) {
    return PIXELS_PER_UNIT.getOrDefault(unit, Double.NaN);
  }

  /** Reads the value of a {@code viewBox} attribute; null if it is no box. */
  public static @Nullable ViewBox parse(String text) {
    StringTokenizer words = new StringTokenizer(text, " ,\t\r\n");
    double[] numbers = new double[4];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = words.hasMoreTokens() ? number(words.nextToken()) : Double.NaN;
    }
    return words.hasMoreTokens()
            || Double.isNaN(numbers[0] + numbers[1])
            || !(numbers[2] > 0 && numbers[3] > 0)
        ? null
        : new ViewBox(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** NaN for what has no size of its own, such as {@code 100%}. */
  private static double pixels(@Nullable String length) {
    String text = length == null ? "" : length.strip().toLowerCase(Locale.ROOT);
    int unit = text.length();
    while (unit > 0 && Character.isLetter(text.charAt(unit - 1))) {
      unit--;
    }
    return number(text.substring(0, unit)) * pixelsPer(text.substring(unit));
  }

  /**
   * NaN for what only Java takes for a number, such as {@code 1f}, and what no browser can hold.
   */
  private static double number(String text) {
    if (text.isEmpty() || !Css.isDigit(text.charAt(text.length() - 1)) || text.contains("x")) {
      return Double.NaN;
    }
    try {
      double number = Double.parseDouble(text);
      return Math.abs(number) <= Float.MAX_VALUE ? number : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
