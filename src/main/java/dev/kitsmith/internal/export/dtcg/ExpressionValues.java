package dev.kitsmith.internal.export.dtcg;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions and follows aliases within one set of tokens. */
final class ExpressionValues {
  private final Tokens tokens;
  private final Map<String, Token> origins = new HashMap<>();

  ExpressionValues(Tokens tokens) {
    this.tokens = tokens;
  }

  static Expr expr(Token token) {
    return requireNonNull(token.definition().value());
  }

  /** The token that {@code expr} is an alias of, or null. */
  @Nullable Token target(Expr expr) {
    Expr.Reference alias = expr.alias();
    return alias == null ? null : tokens.find(alias.name());
  }

  boolean isKnown(Expr.Reference reference) {
    return reference.optional() || tokens.find(reference.name()) != null;
  }

  /** The end of the chain of aliases that starts at a token. */
  Token origin(Token token) {
    List<String> chain = new ArrayList<>();
    Token at = token;
    for (Token next = target(expr(at)); next != null; next = target(expr(at))) {
      chain.add(at.name());
      at = origins.getOrDefault(at.name(), next);
    }
    for (String name : chain) {
      origins.put(name, at);
    }
    return at;
  }

  /** {@code expr} itself or, for an alias, the expression at the end of its chain. */
  Expr source(Expr expr) {
    Token target = target(expr);
    return target == null ? expr : expr(origin(target));
  }

  Value value(Expr expr) {
    return evaluate(expr, false);
  }

  /**
   * Whether two expressions give the same CSS, both with references inlined and with them kept as
   * {@code var()}.
   */
  boolean same(Expr one, Expr other) {
    return css(one, false).equals(css(other, false)) && css(one, true).equals(css(other, true));
  }

  private List<String> css(Expr expr, boolean linked) {
    List<String> all = new ArrayList<>(List.of(evaluate(expr, linked).css()));
    if (expr instanceof Expr.Composite style && style.type() == TokenType.TYPOGRAPHY) {
      style.members().forEach((key, member) -> all.add(key + ":" + evaluate(member, linked).css()));
    }
    return all;
  }

  private Value evaluate(Expr expr, boolean linked) {
    return tokens.evaluate(
        expr,
        token -> linked && token.hasProperty() ? Names.property("", token.path()) : null,
        NodeBuilder.NOWHERE);
  }
}
