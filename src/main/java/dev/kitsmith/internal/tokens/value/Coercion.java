package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The check and conversion for a resolved value where a certain type is expected. Each keeps the
 * value, converts it or rejects it.
 */
public enum Coercion {
  COLOR(TokenType.COLOR),
  DIMENSION(TokenType.DIMENSION),
  /** A dimension where CSS takes no bare number, so that a bare number means pixels. */
  PIXELS(TokenType.DIMENSION),
  DURATION(TokenType.DURATION),
  NUMBER(TokenType.NUMBER),
  FONT_FAMILY(TokenType.FONT_FAMILY),
  FONT_WEIGHT(TokenType.FONT_WEIGHT),
  /** The position of a gradient stop: a fraction, clamped to 0..1 and written as a percentage. */
  POSITION(TokenType.NUMBER),
  /** Whether a shadow is inset: true gives the keyword {@code inset}, and false gives nothing. */
  INSET(TokenType.SHADOW),
  /** Figma's opacity, from 0 to 100. A number up to 1 is a fraction already. */
  PERCENTAGE(TokenType.NUMBER),
  /** A text, which gets quotes unless it has them. It rejects nothing. */
  STRING(TokenType.FONT_FAMILY),
  /** This and the rest are Tokens Studio's: see {@link StudioUnits}. */
  SIZES(TokenType.DIMENSION),
  LETTER_SPACING(TokenType.DIMENSION),
  LINE_HEIGHT(TokenType.NUMBER),
  OPACITY(TokenType.NUMBER),
  NAMED_WEIGHT(TokenType.FONT_WEIGHT);

  private final TokenType type;

  Coercion(TokenType type) {
    this.type = type;
  }

  public String expectation() {
    return this == INSET ? "true or false" : type.expectation();
  }

  /** The converted value, or null if it is not of the expected type. */
  public @Nullable Value apply(Value value) {
    // Only a browser knows the type of var() or calc().
    if (value.css().isEmpty()
        || (value instanceof Value.Text text && text.kind() == Value.Text.Kind.MATH)) {
      return value;
    }
    return switch (this) {
      case STRING -> new Value.Text(Css.string(value.unquoted()), Value.Text.Kind.STRING);
      case SIZES -> StudioUnits.sizes(value);
      case LETTER_SPACING -> StudioUnits.letterSpacing(value);
      case LINE_HEIGHT -> StudioUnits.lineHeight(value);
      case OPACITY -> StudioUnits.opacity(value);
      case NAMED_WEIGHT -> StudioUnits.weight(value);
      default -> value instanceof Quantity quantity ? apply(quantity) : applyToOther(value);
    };
  }

  private @Nullable Value applyToOther(Value value) {
    return switch (this) {
      case COLOR -> value instanceof Value.Series || Keywords.excludes(type, value) ? null : value;
      case FONT_FAMILY -> family(value);
      case FONT_WEIGHT -> FontWeights.named(value.unquoted());
      case INSET -> inset(value.css());
      case POSITION -> null;
      default -> value instanceof Color || Keywords.excludes(type, value) ? null : value;
    };
  }

  private @Nullable Value apply(Quantity quantity) {
    double number = quantity.number();
    boolean bare = quantity.isUnitless();
    return switch (this) {
      case DIMENSION -> quantity.isDuration() ? null : quantity;
      case PIXELS -> bare && number != 0 ? Quantity.of(number, "px") : DIMENSION.apply(quantity);
      case DURATION -> bare ? Quantity.of(number, "ms") : quantity.isDuration() ? quantity : null;
      case NUMBER -> quantity;
      case PERCENTAGE -> bare && number > 1 ? Quantity.of(number / 100, "") : quantity;
      case FONT_WEIGHT -> bare && number >= 1 && number <= 1000 ? quantity : null;
      case POSITION ->
          bare ? Quantity.of(Color.clip(number) * 100, "%") : quantity.isLength() ? quantity : null;
      default -> null;
    };
  }

  private static @Nullable Value inset(String word) {
    return switch (word) {
      case "true", "inset" -> new Value.Text("inset", Value.Text.Kind.OTHER);
      case "false" -> Value.Text.EMPTY;
      default -> null;
    };
  }

  /** An untyped token may hold a name such as {@code Source Sans 3}, which needs quotes here. */
  private static Value family(Value value) {
    List<Value> names = new ArrayList<>();
    StringJoiner css = new StringJoiner(", ");
    for (Value name : value.commaSeparated()) {
      boolean done =
          name.css().startsWith("\"") || name.css().startsWith("'") || name.css().endsWith(")");
      names.add(done ? name : FontFamilies.name(name.css()));
      css.add(names.get(names.size() - 1).css());
    }
    return names.size() == 1
        ? names.get(0)
        : new Value.Series(Value.Separator.COMMA, names, css.toString());
  }
}
