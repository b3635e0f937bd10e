package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A colour function whose channels need computing: one of CSS Color 5 that starts with {@code
 * from}, or any that holds a {@code calc()}.
 */
final class RelativeColor {
  private RelativeColor() {}

  static @Nullable Color compute(Block call, ComputedColors colors) {
    String name = call.value().toLowerCase(Locale.ROOT);
    if (!ColorParser.isColorFunction(name)) {
      return null;
    }
    CssValue arguments = call.content();
    if (arguments.size() < 3 || !arguments.get(0).is(TokenKind.IDENT, "from")) {
      return ColorParser.parse(name + "(" + withNumbers(arguments, Map.of()) + ")");
    }
    Color origin = colors.color(arguments.get(1));
    ColorSpace space = ColorParser.spaceOf(name, arguments.get(2).text());
    if (origin == null || space == null) {
      return null;
    }
    Map<String, Double> channels = new HashMap<>(Map.of("alpha", origin.alpha()));
    double[] components = origin.in(space);
    for (int i = 0; i < 3; i++) {
      channels.put(
          keywords(space).substring(i, i + 1), components[i] * (name.startsWith("rgb") ? 255 : 1));
    }
    String text = withNumbers(arguments.slice(2, arguments.size()), channels);
    String alpha = text.contains("/") ? "" : " / " + origin.alpha();
    return ColorParser.parse(name + "(" + text + alpha + ")");
  }

  /** The letters that stand for the three channels. */
  private static String keywords(ColorSpace space) {
    return switch (space) {
      case HSL -> "hsl";
      case HWB -> "hwb";
      case LAB, OKLAB -> "lab";
      case LCH, OKLCH -> "lch";
      case XYZ_D50, XYZ_D65 -> "xyz";
      default -> "rgb";
    };
  }

  private static String withNumbers(CssValue arguments, Map<String, Double> channels) {
    StringJoiner text = new StringJoiner(" ");
    for (ComponentValue part : arguments.parts()) {
      Quantity number = Calc.evaluate(part, channels);
      text.add(number == null ? part.text() : number.number() + number.unit());
    }
    return text.toString();
  }
}
