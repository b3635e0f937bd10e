package dev.kitsmith.internal.lint;

import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Compares colours, whatever their notation. */
final class Colors {
  private Colors() {}

  /**
   * Whether a browser computes the same colour for both. It rounds the older notations to bytes.
   */
  static boolean areSame(Color a, Color b) {
    if (Color.toByte(a.alpha()) != Color.toByte(b.alpha())) {
      return false;
    }
    if (!isLegacy(a) || !isLegacy(b)) {
      return isLegacy(a) == isLegacy(b)
          && a.space() == b.space()
          && Arrays.equals(a.components(), b.components());
    }
    double[] one = a.in(ColorSpace.SRGB);
    double[] other = b.in(ColorSpace.SRGB);
    return IntStream.range(0, 3).allMatch(i -> Color.toByte(one[i]) == Color.toByte(other[i]));
  }

  /** Whether both are the same colour, or else have the same CSS. */
  static boolean areSame(Value a, Value b) {
    return (a instanceof Color one && b instanceof Color other)
        ? areSame(one, other)
        : a.css().equals(b.css());
  }

  /**
   * Whether it is written as a name, in hex, or with {@code rgb()}, {@code hsl()} or {@code hwb()}.
   */
  static boolean isLegacy(Color color) {
    boolean inSrgb =
        color.space() == ColorSpace.SRGB
            || color.space() == ColorSpace.HSL
            || color.space() == ColorSpace.HWB;
    return inSrgb && !color.css().startsWith("color(");
  }
}
