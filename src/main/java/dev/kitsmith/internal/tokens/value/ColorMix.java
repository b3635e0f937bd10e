package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code color-mix()}, as CSS Color 5 defines it. */
final class ColorMix {
  /** One of the two colours. Its share is NaN if none is given. */
  private record Part(Color color, double share) {}

  private ColorMix() {}

  static @Nullable Color compute(CssValue arguments, ComputedColors colors) {
    List<CssValue> items = arguments.splitAtCommas();
    if (items.size() != 2 && items.size() != 3) {
      return null;
    }
    List<String> method =
        items.size() == 2
            ? List.of("in", "oklab")
            : items.get(0).parts().stream().map(it -> it.text().toLowerCase(Locale.ROOT)).toList();
    boolean namesArc = method.size() == 4 && method.get(3).equals("hue");
    boolean valid = (method.size() == 2 || namesArc) && method.get(0).equals("in");
    ColorSpace space = valid ? ColorSpace.named(method.get(1)) : null;
    Part first = part(items.get(items.size() - 2), colors);
    Part second = part(items.get(items.size() - 1), colors);
    if (space == null || first == null || second == null) {
      return null;
    }
    return mix(space, namesArc ? method.get(2) : "shorter", first, second);
  }

  private static @Nullable Part part(CssValue item, ComputedColors colors) {
    Color color = null;
    double share = Double.NaN;
    for (ComponentValue word : item.parts()) {
      Quantity amount = Calc.evaluate(word, Map.of());
      if (amount != null && amount.unit().equals("%")) {
        share = amount.number() / 100;
      } else {
        color = colors.color(word);
      }
    }
    boolean valid = item.size() == (Double.isNaN(share) ? 1 : 2) && !(share < 0 || share > 1);
    return color != null && valid ? new Part(color, share) : null;
  }

  private static @Nullable Color mix(ColorSpace space, String arc, Part first, Part second) {
    double firstShare = or(first.share, or(1 - second.share, 0.5));
    double total = firstShare + or(second.share, 1 - firstShare);
    if (total == 0) {
      return null;
    }
    double way = 1 - firstShare / total;
    double firstWeight = first.color.alpha() * (1 - way);
    double alpha = firstWeight + second.color.alpha() * way;
    double[] from = components(first.color, space);
    double[] to = components(second.color, space);
    double[] mixed = new double[3];
    for (int i = 0; i < 3; i++) {
      // A missing component takes the value of the other colour's.
      double start = or(from[i], or(to[i], 0));
      double end = or(to[i], start);
      // Each colour counts by its opacity, except in the hue.
      mixed[i] =
          i == space.hueIndex()
              ? start + turn(start, end, arc) * way
              : start + (end - start) * (alpha == 0 ? way : 1 - firstWeight / alpha);
    }
    return Arrays.stream(mixed).allMatch(Double::isFinite)
        ? Color.of(space, mixed, Css.round(alpha * Math.min(total, 1)))
        : null;
  }

  /** A grey that is converted to a space with a hue has none there. */
  private static double[] components(Color color, ColorSpace space) {
    if (color.space() == space) {
      return color.components();
    }
    double[] components = color.in(space);
    if (space.hueIndex() >= 0 && Hue.chromaOf(color) == 0) {
      components[space.hueIndex()] = Double.NaN;
    }
    return components;
  }

  /** The degrees from one hue to another along an arc; NaN if there is no such arc. */
  private static double turn(double from, double to, String arc) {
    double direct = (to % 360 + 360) % 360 - (from % 360 + 360) % 360;
    double around = direct > 0 ? direct - 360 : direct + 360;
    return switch (arc) {
      case "shorter" -> Math.abs(direct) <= 180 ? direct : around;
      case "longer" -> Math.abs(direct) >= 180 ? direct : around;
      case "increasing" -> direct >= 0 ? direct : around;
      case "decreasing" -> direct <= 0 ? direct : around;
      default -> Double.NaN;
    };
  }

  private static double or(double number, double fallback) {
    return Double.isNaN(number) ? fallback : number;
  }
}
