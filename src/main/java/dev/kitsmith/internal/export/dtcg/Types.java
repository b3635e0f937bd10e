package dev.kitsmith.internal.export.dtcg;

import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.FontFamilies;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses the {@code $type} of tokens, inferring it for those that have none. */
public final class Types {
  private static final List<TokenType> BY_SHAPE =
      List.of(
          TokenType.COLOR,
          TokenType.DURATION,
          TokenType.DIMENSION,
          TokenType.CUBIC_BEZIER,
          TokenType.STROKE_STYLE,
          TokenType.SHADOW,
          TokenType.BORDER,
          TokenType.TRANSITION);

  private final ExpressionValues expressions;
  private final StandardValues values;

  public Types(Tokens tokens) {
    this(new ExpressionValues(tokens));
  }

  Types(ExpressionValues expressions) {
    this.expressions = expressions;
    this.values = new StandardValues(expressions, (target, type) -> null);
  }

  /** Null if no type of the standard can hold the token. */
  public @Nullable TokenType of(Token token) {
    Token origin = expressions.origin(token);
    // An alias must have the type of its target.
    TokenType shared = origin.value().css().equals(token.value().css()) ? own(origin) : null;
    return shared != null ? shared : own(token);
  }

  private @Nullable TokenType own(Token token) {
    List<TokenType> candidates = new ArrayList<>();
    if (token.type() != null) {
      candidates.add(token.type());
    }
    candidates.addAll(likely(token));
    candidates.addAll(BY_SHAPE);
    for (TokenType type : candidates) {
      if (values.of(type, ExpressionValues.expr(token)) != null) {
        return type;
      }
    }
    return null;
  }

  /** The types that the token's name suggests, for a value that could have several. */
  private static List<TokenType> likely(Token token) {
    String name = token.name().toLowerCase(Locale.ROOT);
    Value value = SimpleValues.computed(token.value());
    List<TokenType> types = new ArrayList<>();
    if (name.contains("weight")) {
      types.add(TokenType.FONT_WEIGHT);
    }
    if (value instanceof Quantity number) {
      boolean ratio = mentions(name, "opacity", "alpha", "line", "leading", "scale", "ratio");
      boolean length =
          mentions(name, "spac", "size", "radius", "gap", "gutter", "width", "margin", "padding");
      if (number.isUnitless()
          ? number.number() != 0 || !length
          : ratio && number.unit().equals("%")) {
        types.add(TokenType.NUMBER);
      }
    } else if (mentions(name, "famil", "typeface", "fontstack", "font-stack", "font.stack")
        || (value instanceof Value.Series list
            && list.separator() == Value.Separator.COMMA
            && FontFamilies.endsInGeneric(NodeBuilder.text(value.css()))
            && list.items().get(0) instanceof Value.Text)) {
      types.add(TokenType.FONT_FAMILY);
    }
    return types;
  }

  private static boolean mentions(String name, String... words) {
    return Arrays.stream(words).anyMatch(name::contains);
  }
}
