package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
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

  private static final Pattern UNIT_AFTER =
      Pattern.compile("(?:(?: ?[*/] ?[\\d.]+){0,8} ?\\* ?-?[\\d.]+)?[a-z%]");
  private static final Pattern UNIT_BEFORE = Pattern.compile("\\d[a-z%]+ ?\\* ?$");

  private StudioUnits() {}

  /** {@code 8 16} gives {@code 8px 16px}. */
  static @Nullable Value sizes(Value value) {
    if (!(value instanceof Value.Series series) || series.separator() != Value.Separator.SPACE) {
      return Coercion.PIXELS.apply(pixels(value));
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
        ? new Quantity(size.number(), "px", Css.number(size.number()) + "px", true)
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
    return Coercion.PIXELS.apply(
        value instanceof Quantity gap ? pixels(fromPercent(gap, "em")) : value);
  }

  /** The weight in the name of a font's style, such as {@code Bold Italic}. */
  static @Nullable Value weight(Value value) {
    Value exact = FontWeights.ofStyle(value.unquoted());
    return exact != null || value instanceof Quantity
        ? exact
        : FontWeights.within(value.unquoted());
  }

  /** The result of arithmetic, whose unit is implied if that of each operand is. */
  static Value inheritImplied(List<Value> operands, Value result) {
    boolean implied = false;
    for (Value operand : operands) {
      if (!(operand instanceof Quantity number) || !(number.implied() || number.isUnitless())) {
        return result;
      }
      implied |= number.implied();
    }
    return implied && result instanceof Quantity size && !size.isUnitless()
        ? pixels(Quantity.of(size.number(), ""))
        : result;
  }

  /**
   * Whether the CSS around a number gives it a unit, as in {@code {n}rem} or {@code {n} * 1rem}.
   */
  static boolean suppliesUnit(CharSequence before, CharSequence after) {
    return UNIT_AFTER.matcher(after).lookingAt()
        || UNIT_BEFORE
            .matcher(before)
            .region(Math.max(0, before.length() - 40), before.length())
            .find();
  }

  private static Quantity fromPercent(Quantity quantity, String unit) {
    return quantity.unit().equals("%") ? Quantity.of(quantity.number() / 100, unit) : quantity;
  }
}
