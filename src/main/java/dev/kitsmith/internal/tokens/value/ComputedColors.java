package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.report.Limits;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes the colours that stay as typed in a stylesheet: {@code color-mix()}, {@code
 * light-dark()} and relative colours. A method gives null for what only a browser knows, such as
 * {@code var()} and {@code currentcolor}, and for what is not valid.
 */
public final class ComputedColors {
  private final ColorScheme scheme;
  private final int depth;

  private ComputedColors(ColorScheme scheme, int depth) {
    this.scheme = scheme;
    this.depth = depth;
  }

  /** The colour that a value shows under a scheme. */
  public static @Nullable Color of(Value value, ColorScheme scheme) {
    if (value instanceof Value.Text text) {
      CssValue parts = CssValue.parse(text.css());
      return parts.size() == 1 ? new ComputedColors(scheme, 0).color(parts.get(0)) : null;
    }
    return value instanceof Color color ? color : null;
  }

  /**
   * Applies a function under each scheme. If the results differ, it gives a {@code light-dark()}.
   */
  static Value apply(Function<List<Value>, Value> function, List<Value> arguments) {
    List<Value> inLight = withColors(arguments, ColorScheme.LIGHT);
    List<Value> inDark = withColors(arguments, ColorScheme.DARK);
    Value light = function.apply(inLight);
    Value dark = inDark.equals(inLight) ? light : function.apply(inDark);
    if (light.equals(dark)) {
      return light;
    }
    String css =
        light.css().equals(dark.css())
            ? light.css()
            : "light-dark(" + light.css() + ", " + dark.css() + ")";
    return new Value.Text(css, Value.Text.Kind.OTHER);
  }

  private static List<Value> withColors(List<Value> values, ColorScheme scheme) {
    return values.stream()
        .map(value -> Objects.<Value>requireNonNullElse(of(value, scheme), value))
        .toList();
  }

  /** The colour of one part of a value. Its CSS is that part as typed. */
  @Nullable Color color(ComponentValue part) {
    if (!(part instanceof Block call)) {
      return ColorParser.parse(part.text());
    }
    if (depth > Limits.NESTING) {
      return null;
    }
    ComputedColors inner = new ComputedColors(scheme, depth + 1);
    CssValue arguments = call.content();
    if (call.is(TokenKind.FUNCTION, "light-dark")) {
      List<CssValue> sides = arguments.splitAtCommas();
      boolean valid = sides.size() == 2 && sides.stream().allMatch(side -> side.size() == 1);
      return valid ? inner.color(sides.get(scheme == ColorScheme.DARK ? 1 : 0).get(0)) : null;
    }
    Color color =
        call.is(TokenKind.FUNCTION, "color-mix")
            ? ColorMix.compute(arguments, inner)
            : RelativeColor.compute(call, inner);
    return color == null ? null : color.writtenAs(call.text());
  }
}
