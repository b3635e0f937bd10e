package dev.kitsmith.internal.export.dtcg;

import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a CSS shorthand such as {@code 1px solid {color.line}} into the members of a composite.
 */
final class ShorthandParser {
  private final ExpressionValues expressions;

  ShorthandParser(ExpressionValues expressions) {
    this.expressions = expressions;
  }

  /** The items of a list with this separator. Any other expression is a list of one. */
  List<Expr> split(Expr expr, Value.Separator separator) {
    if (expr instanceof Expr.Series series && series.separator() == separator) {
      return series.parts();
    }
    return List.of(expr);
  }

  /** The members by their DTCG names; none if {@code expr} is not of the type. */
  Map<String, Expr> members(TokenType type, Expr expr) {
    if (expr instanceof Expr.Composite composite) {
      return composite.type() == type ? composite.members() : Map.of();
    }
    Map<String, Expr> members = new LinkedHashMap<>();
    for (Expr word : split(expr, Value.Separator.SPACE)) {
      String free =
          candidateMembers(type, expressions.value(word)).stream()
              .filter(member -> !members.containsKey(member))
              .findFirst()
              .orElse(null);
      if (free == null) {
        return Map.of();
      }
      members.put(free, word);
    }
    boolean whole =
        members.size() > 1 && (type != TokenType.SHADOW || members.containsKey("offsetY"));
    return whole ? members : Map.of();
  }

  /** The members that a word can be, in the order in which CSS fills them. */
  private static List<String> candidateMembers(TokenType type, Value word) {
    if (word instanceof Color) {
      return type == TokenType.TRANSITION ? List.of() : List.of("color");
    }
    boolean length = word instanceof Quantity quantity && quantity.isLength();
    return switch (type) {
      case BORDER -> List.of(length ? "width" : "style");
      case SHADOW ->
          length
              ? List.of("offsetX", "offsetY", "blur", "spread")
              : word.css().equals("inset") ? List.of("inset") : List.of();
      case TRANSITION ->
          word instanceof Quantity ? List.of("duration", "delay") : List.of("timingFunction");
      default -> List.of();
    };
  }
}
