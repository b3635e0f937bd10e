package dev.kitsmith.internal.export;

import dev.kitsmith.internal.export.AppValue.Family;
import dev.kitsmith.internal.export.AppValue.Rgba;
import dev.kitsmith.internal.export.AppValue.Size;
import dev.kitsmith.internal.export.AppValue.Weight;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.OmittedTokens;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import dev.kitsmith.internal.tokens.value.ComputedColors;
import dev.kitsmith.internal.tokens.value.FontWeights;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Converts tokens to the values that an app has for them, or to null where it has none. */
final class AppValues {
  private AppValues() {}

  /** The value of a token that has {@code type}, or would have it in DTCG. */
  static @Nullable AppValue of(Token token, @Nullable TokenType type, ColorScheme scheme) {
    Value value = token.value();
    if (type == TokenType.FONT_FAMILY || type == TokenType.FONT_WEIGHT) {
      return type == TokenType.FONT_FAMILY ? family(value) : weight(value);
    }
    if (!(value instanceof Quantity quantity)) {
      return color(value, scheme);
    }
    if (quantity.isDuration()) {
      return new AppValue.Time(quantity.in("ms").orElseThrow());
    }
    if (type == TokenType.NUMBER) {
      return new AppValue.Scalar(quantity.number() / (quantity.unit().equals("%") ? 100 : 1));
    }
    return size(token);
  }

  static @Nullable Rgba color(Value value, ColorScheme scheme) {
    Color color = ComputedColors.of(value, scheme);
    if (color == null) {
      return null;
    }
    double[] rgb = color.inSrgbGamut();
    return new Rgba(
        Color.toByte(rgb[0]),
        Color.toByte(rgb[1]),
        Color.toByte(rgb[2]),
        Color.toByte(color.alpha()));
  }

  static @Nullable Size size(Token token) {
    if (!(token.value() instanceof Quantity quantity)
        || (quantity.isUnitless() && token.type() != null && token.type() != TokenType.DIMENSION)) {
      return null;
    }
    Double points = points(quantity);
    if (points == null) {
      return null;
    }
    String words = Names.kebab(token.name());
    boolean ofText = Namespace.TEXT.isIn(words) || Namespace.LEADING.isIn(words);
    return new Size(
        points, quantity.unit().equals("sp") || (ofText && !quantity.unit().equals("dp")));
  }

  /** An {@code em} has no size in points, since it depends on the element's font size. */
  private static @Nullable Double points(Quantity length) {
    if (length.unit().equals("dp") || length.unit().equals("sp")) {
      return length.number();
    }
    OptionalDouble pixels = length.pixels();
    return pixels.isEmpty() || (length.unit().equals("em") && length.number() != 0)
        ? null
        : pixels.getAsDouble();
  }

  /** Null unless the style has a fixed size, which its other lengths may be relative to. */
  static AppValue.@Nullable Text text(TextStyle style) {
    Double size = style.value("font-size") instanceof Quantity length ? points(length) : null;
    if (size == null || size <= 0) {
      return null;
    }
    Value family = style.value("font-family");
    Value weight = style.value("font-weight");
    Value slant = style.value("font-style");
    return new AppValue.Text(
        family == null ? new Family(List.of()) : family(family),
        size,
        weight == null ? null : weight(weight),
        slant != null && slant.css().matches("italic|oblique.*"),
        relativeTo(size, style.value("line-height")),
        relativeTo(size, style.value("letter-spacing")));
  }

  private static @Nullable Double relativeTo(double fontSize, @Nullable Value value) {
    if (!(value instanceof Quantity length)) {
      return null;
    }
    return switch (length.unit()) {
      case "", "em" -> Double.valueOf(length.number() * fontSize);
      case "%" -> Double.valueOf(length.number() * fontSize / 100);
      default -> points(length);
    };
  }

  private static Family family(Value value) {
    return new Family(value.commaSeparated().stream().map(Value::unquoted).toList());
  }

  private static @Nullable Weight weight(Value value) {
    Value number = value instanceof Quantity ? value : FontWeights.named(value.unquoted());
    return number instanceof Quantity weight && weight.number() >= 1 && weight.number() <= 1000
        ? new Weight((int) Math.round(weight.number()))
        : null;
  }

  static void warnOfOmitted(String platform, List<Token> omitted, Diagnostics diagnostics) {
    OmittedTokens.warn(
        omitted,
        platform + " cannot express",
        "a comment in the export names each token that is left out",
        diagnostics);
  }

  /** Whether an app would miss the token. Other types, such as shadows, are not expected there. */
  static boolean isColorOrLength(Token token) {
    return token.type() == TokenType.COLOR
        || token.type() == TokenType.DIMENSION
        || Namespace.isColorFunction(token.value())
        || token.value() instanceof Color
        || (token.value() instanceof Quantity quantity
            && quantity.isLength()
            && !quantity.isUnitless())
        || (token.value() instanceof Value.Text text && text.kind() == Value.Text.Kind.MATH);
  }
}
