package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.webfonts.MeasureFont.Widths;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Installed fonts that have the same widths, and can stand in while a web font loads. Windows,
 * macOS and iOS have Arial, Times New Roman and Courier New. Linux has the Liberation fonts, and
 * ChromeOS has Arimo, Tinos and Cousine, which are all drawn to the same widths. Android has none
 * of them, but Roboto, Noto Serif and Droid Sans Mono.
 *
 * @param names full names, which is what {@code local()} matches; a family's name is not enough
 * @param widths of the samples in {@link WritingSystem}, as Chromium draws them in the Liberation,
 *     Roboto and Noto files
 */
record LocalFont(List<String> names, Widths widths) {
  private static final List<String> STYLES = List.of("", " Bold", " Italic", " Bold Italic");

  // Each row is for one of the styles: a space, and a word of Latin, of Cyrillic and of Greek.
  private static final double[][] ARIAL = {
    {0.2778, 2.0947, 2.7937, 2.5443},
    {0.2778, 2.2871, 3.0301, 2.7650},
    {0.2778, 2.0951, 2.9542, 2.5164},
    {0.2778, 2.2887, 3.2036, 2.7536}
  };
  private static final double[][] TIMES = {
    {0.2500, 1.9174, 2.5381, 2.3297},
    {0.2500, 2.0554, 2.7221, 2.4608},
    {0.2500, 1.9133, 2.6125, 2.2532},
    {0.2500, 1.9727, 2.7335, 2.3858}
  };
  private static final double[][] ROBOTO = {
    {0.2480, 2.1230, 2.8756, 2.6785},
    {0.2485, 2.1587, 2.8998, 2.7194},
    {0.2456, 2.0591, 2.7898, 2.5978},
    {0.2461, 2.0935, 2.8129, 2.6370}
  };
  private static final double[][] NOTO_SERIF = {
    {0.2600, 2.3190, 3.0872, 2.6997},
    {0.2600, 2.4766, 3.2051, 2.8770},
    {0.2600, 2.2412, 3.0869, 2.6951},
    {0.2600, 2.4977, 3.3129, 2.8915}
  };
  private static final double[] COURIER = {0.6001, 2.6540, 3.0523, 2.9652};

  /**
   * The stand-ins for most fonts. Of two rules for one face a browser tries the later one first,
   * and the earlier one if that font is not installed.
   *
   * @param cursive false to do without Arial's italics, whose Cyrillic letters have other shapes
   *     and widths than those of a font that is only slanted
   */
  static List<LocalFont> proportional(boolean serif, int weight, boolean italic, boolean cursive) {
    int style = style(weight, italic);
    if (serif) {
      return List.of(
          of(NOTO_SERIF[style], style, "Noto Serif"),
          of(TIMES[style], style, "Times New Roman", "Liberation Serif", "Tinos"));
    }
    int arial = style(weight, italic && cursive);
    return List.of(
        of(ROBOTO[style], style, "Roboto"),
        of(ARIAL[arial], arial, "Arial", "Liberation Sans", "Arimo"));
  }

  static List<LocalFont> monospace(int weight, boolean italic) {
    int style = style(weight, italic);
    return List.of(
        of(COURIER, style, "Courier New", "Liberation Mono", "Cousine", "Droid Sans Mono"));
  }

  /** In every monospace font, a word is the same number of spaces wide. */
  static boolean isMonospace(Widths web, WritingSystem script) {
    Widths courier = widths(COURIER);
    return Math.abs(web.word(script) / web.space() - courier.word(script) / courier.space()) < 0.05;
  }

  /** The value of the {@code src} descriptor. */
  String src() {
    StringJoiner src = new StringJoiner(", ");
    names.forEach(name -> src.add("local(" + Css.string(name) + ")"));
    return src.toString();
  }

  private static int style(int weight, boolean italic) {
    return (weight >= 600 ? 1 : 0) + (italic ? 2 : 0);
  }

  private static LocalFont of(double[] row, int style, String... families) {
    List<String> names = new ArrayList<>();
    for (String family : families) {
      names.add(family + STYLES.get(style));
    }
    // The full name of these has "Regular" in some versions, and not in others.
    if (style == 0 && families.length == 1) {
      names.add(families[0] + " Regular");
    }
    return new LocalFont(names, widths(row));
  }

  private static Widths widths(double[] row) {
    return new Widths(row[0], List.of(row[1], row[2], row[3]), false);
  }
}
