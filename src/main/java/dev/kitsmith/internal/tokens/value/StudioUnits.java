package dev.kitsmith.internal.tokens.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Converts the values of Figma and Tokens Studio to CSS. Each conversion returns null for a value
 * of the wrong type.
 */
final class StudioUnits {
  /**
   * A unitless line height up to this is a multiple of the font size, and a larger one is in
   * pixels.
   */
  private static final int LARGEST_LINE_RATIO = 5;

  private StudioUnits() {}

  /** {@code 8 16} gives {@code 8px 16px}. */
  static @Nullable Value sizes(Value value) {
    if (!(value instanceof Value.Series series) || series.separator() != Value.Separator.SPACE) {
      return Coercion.PIXELS.apply(value);
    }
    List<Value> items = new ArrayList<>();
    StringJoiner css = new StringJoiner(" ");
    for (Value item : series.items()) {
      items.add(pixels(item));
      css.add(pixels(item).css());
    }
    return new Value.Series(Value.Separator.SPACE, List.copyOf(items), css.toString());
  }

  static Value pixels(Value value) {
    return value instanceof Quantity size && size.isUnitless() && size.number() != 0
        ? Quantity.of(size.number(), "px")
        : value;
  }

  static @Nullable Value opacity(Value value) {
    return value instanceof Quantity amount ? fromPercent(amount, "") : null;
  }

  static @Nullable Value lineHeight(Value value) {
    if (value instanceof Quantity height) {
      return height.number() > LARGEST_LINE_RATIO && height.isUnitless()
          ? pixels(height)
          : fromPercent(height, "");
    }
    return value.unquoted().equalsIgnoreCase("auto")
        ? new Value.Text("normal", Value.Text.Kind.OTHER)
        : Coercion.NUMBER.apply(value);
  }

  static @Nullable Value letterSpacing(Value value) {
    return Coercion.PIXELS.apply(value instanceof Quantity gap ? fromPercent(gap, "em") : value);
  }

  /** The weight in the name of a font's style, such as {@code Bold Italic}. */
  static @Nullable Value weight(Value value) {
    String name = value.unquoted().toLowerCase(Locale.ROOT);
    String slant = FontWeights.slant(name);
    String word = slant == null ? name : name.substring(0, name.length() - slant.length()).strip();
    Quantity number = Quantity.parse(word);
    if (number != null) {
      return Coercion.FONT_WEIGHT.apply(number);
    }
    return FontWeights.named(
        switch (word) {
          case "", "roman", "buch" -> "regular";
          case "extraleicht" -> "extralight";
          case "leicht" -> "light";
          case "kräftig", "kraeftig" -> "medium";
          case "halbfett" -> "semibold";
          case "dreiviertelfett" -> "bold";
          case "fett" -> "extrabold";
          case "extrafett", "super" -> "black";
          case "ultra" -> "ultrablack";
          default -> word;
        });
  }

  private static Quantity fromPercent(Quantity quantity, String unit) {
    return quantity.unit().equals("%") ? Quantity.of(quantity.number() / 100, unit) : quantity;
  }
}
