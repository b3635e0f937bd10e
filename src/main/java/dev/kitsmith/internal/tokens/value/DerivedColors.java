package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Computes two notations that token files use and no browser reads: {@code rgba(#f00, 0.5)}, and
 * PostCSS's {@code color(#f00 l(+10%) a(50%))}, which is also spelled {@code color-mod()}.
 */
final class DerivedColors {
  static final Set<String> FUNCTIONS = Set.of("rgb", "rgba", "color", "color-mod");

  private static final Pattern ADJUSTER =
      Pattern.compile(" ?([a-z]+)\\( ?([-+*]?) ?([^() ]+) ?\\) ?");

  private DerivedColors() {}

  /** The colour, or null unless the function's first argument is a colour. */
  static @Nullable Color parse(String function, String arguments, Span span) {
    boolean fades = function.equals("rgba") || function.equals("rgb");
    int end = endOfFirst(arguments);
    Color color = ColorParser.parse(arguments.substring(0, end));
    if (color == null) {
      return null;
    }
    String rest = arguments.substring(end).strip();
    if (!fades) {
      return adjust(color, rest, span);
    }
    Quantity alpha = rest.startsWith(",") ? Quantity.parse(rest.substring(1).strip()) : null;
    return alpha == null ? null : ColorFunction.FADE.apply(List.of(color, alpha), span);
  }

  private static int endOfFirst(String arguments) {
    int depth = 0;
    for (int at = 0; at < arguments.length(); at++) {
      char c = arguments.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 && (c == ' ' || c == ',')) {
        return at;
      }
    }
    return arguments.length();
  }

  private static Color adjust(Color base, String adjusters, Span span) {
    Color color = base;
    Matcher next = ADJUSTER.matcher(adjusters);
    for (int at = 0; at < adjusters.length(); at = next.end()) {
      Quantity amount =
          next.region(at, adjusters.length()).lookingAt() ? Quantity.parse(next.group(3)) : null;
      color = amount == null ? null : adjust(color, next.group(1), next.group(2), amount);
      if (color == null) {
        throw new Fault(
            Code.BAD_COLOR
                .error("cannot adjust a colour by " + adjusters.substring(at))
                .at(span)
                .withNote("the adjusters are h(), s(), l(), w(), b() and a(), as in l(+10%)"));
      }
    }
    return Color.srgb(color.in(ColorSpace.SRGB), color.alpha());
  }

  private static @Nullable Color adjust(Color color, String name, String sign, Quantity amount) {
    return switch (name) {
      case "h", "hue" -> component(color, ColorSpace.HSL, 0, sign, amount);
      case "s", "saturation" -> component(color, ColorSpace.HSL, 1, sign, amount);
      case "l", "lightness" -> component(color, ColorSpace.HSL, 2, sign, amount);
      case "w", "whiteness" -> component(color, ColorSpace.HWB, 1, sign, amount);
      case "b", "blackness" -> component(color, ColorSpace.HWB, 2, sign, amount);
      case "a", "alpha" ->
          color.withAlpha(
              Css.round(Color.clip(change(color.alpha(), sign, amount, share(amount)))));
      default -> null;
    };
  }

  private static Color component(
      Color color, ColorSpace space, int index, String sign, Quantity amount) {
    double[] components = color.in(space);
    double changed =
        change(components[index], sign, amount, amount.in("deg").orElse(amount.number()));
    components[index] = index == 0 ? (changed % 360 + 360) % 360 : Color.clip(changed / 100) * 100;
    return Color.of(space, components, color.alpha());
  }

  /** {@code step} is the amount on the scale of {@code old}. */
  private static double change(double old, String sign, Quantity amount, double step) {
    return switch (sign) {
      case "+" -> old + step;
      case "-" -> old - step;
      case "*" -> old * share(amount);
      default -> step;
    };
  }

  private static double share(Quantity amount) {
    return amount.unit().equals("%") ? amount.number() / 100 : amount.number();
  }
}
