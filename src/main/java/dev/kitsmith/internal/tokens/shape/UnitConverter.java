package dev.kitsmith.internal.tokens.shape;

import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Composites;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Applies the rules for units. A token that refers to a converted one follows it, so that it has
 * the same value whether the reference is written as {@code var()} or is replaced.
 */
final class UnitConverter {
  private final Tokens original;
  private final List<UnitRule> rules;
  private final Map<String, Token> converted = new LinkedHashMap<>();
  private final Tokens soFar;

  private UnitConverter(Tokens original, List<UnitRule> rules) {
    this.original = original;
    this.rules = rules;
    original.all().forEach(token -> converted.put(token.name(), token));
    this.soFar = original.with(converted);
  }

  static Tokens convert(Tokens tokens, List<UnitRule> rules) {
    UnitConverter converter = new UnitConverter(tokens, rules);
    tokens.inOrderOfUse().forEach(converter::convert);
    return converter.soFar;
  }

  private void convert(Token token) {
    Expr expr = token.definition().value();
    if (expr == null) {
      return;
    }
    Expr rewritten = rewrite(expr, token);
    Value value = evaluate(rewritten, token);
    converted.put(
        token.name(),
        new Token(
            token.definition().withValue(rewritten), value, token.type(), token.structural()));
  }

  /** References stay wherever no rule changes what they give. */
  private Expr rewrite(Expr expr, Token token) {
    if (expr instanceof Expr.Composite composite) {
      Map<String, Expr> members = new LinkedHashMap<>();
      composite
          .members()
          .forEach((key, member) -> members.put(key, rewriteMember(key, member, composite, token)));
      return Composites.of(composite.type(), members);
    }
    if (expr instanceof Expr.Series list) {
      Value whole = following(expr, token);
      List<Expr> parts =
          list.parts().stream()
              .map(
                  part ->
                      part instanceof Expr.Composite
                          ? rewrite(part, token)
                          : rewritePart(part, token, whole))
              .toList();
      return new Expr.Series(list.separator(), parts, list.gaps());
    }
    return rewritePart(expr, token, null);
  }

  /** The members of typography are tokens themselves, and the rules for those count. */
  private Expr rewriteMember(String key, Expr member, Expr.Composite composite, Token token) {
    Token own =
        composite.type() == TokenType.TYPOGRAPHY ? original.find(token.name() + "." + key) : null;
    return own != null ? rewrite(member, own) : rewritePart(member, token, token.value());
  }

  /**
   * Rewrites something that is not looked into.
   *
   * @param whole the value that it is a part of, if it is one
   */
  private Expr rewritePart(Expr part, Token token, @Nullable Value whole) {
    Value followed = tryToEvaluate(part, token);
    Value value =
        followed != null ? followed : original.evaluate(part, target -> null, token.span());
    for (UnitRule rule : rules) {
      if (!token.structural() && rule.tokens().accepts(token)) {
        value = rule.apply(value, whole == null ? value : whole, token.type());
      }
    }
    return followed != null && followed.css().equals(value.css()) ? part : new Expr.Literal(value);
  }

  private Value following(Expr expr, Token token) {
    Value followed = tryToEvaluate(expr, token);
    return followed != null ? followed : token.value();
  }

  /** Null where the new units make no sense, as in {@code {size}px} or {@code rgb({red} 0 0)}. */
  private @Nullable Value tryToEvaluate(Expr expr, Token token) {
    try {
      Value value = evaluate(expr, token);
      boolean joined =
          expr instanceof Expr.Template word && word.shape() == Expr.Template.Shape.WORD;
      return joined
              && !value.css().equals(original.evaluate(expr, target -> null, token.span()).css())
          ? null
          : value;
    } catch (Fault senseless) {
      return null;
    }
  }

  private Value evaluate(Expr expr, Token token) {
    return soFar.evaluate(expr, target -> null, token.span());
  }
}
