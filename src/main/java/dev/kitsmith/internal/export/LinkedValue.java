package dev.kitsmith.internal.export;

import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A token's value with a placeholder for each reference that is kept. A placeholder stands wherever
 * the CSS format would put a {@code var()}.
 *
 * @param targets the tokens that the placeholders stand for
 */
record LinkedValue(Value value, List<Token> targets) {
  /** A noncharacter, which Unicode sets aside for use inside a program. */
  private static final String PLACEHOLDER = Character.toString(0xFDD0);

  private static final String OPENING = "var(" + PLACEHOLDER;

  /** Keeps references if the options say so, and only those to exported tokens. */
  static LinkedValue of(Token token, ExportInput input) {
    Expr expr = token.definition().value();
    if (expr == null
        || !input.options().references()
        || token.value().css().contains(PLACEHOLDER)) {
      return new LinkedValue(token.value(), List.of());
    }
    List<Token> targets = new ArrayList<>();
    Map<String, String> placeholders = new HashMap<>();
    for (Expr.Reference reference : expr.references()) {
      Token target = input.tokens().find(reference.name());
      if (target != null
          && target.hasProperty()
          && placeholders.putIfAbsent(target.name(), PLACEHOLDER + targets.size()) == null) {
        targets.add(target);
      }
    }
    Value value =
        targets.isEmpty()
            ? token.value()
            : input
                .tokens()
                .evaluate(expr, target -> placeholders.get(target.name()), token.span());
    return new LinkedValue(value, targets);
  }

  /** The token whose placeholder is the whole of {@code css}, or null. */
  @Nullable Token target(String css) {
    boolean whole =
        !targets.isEmpty() && css.startsWith(OPENING) && css.indexOf(')') == css.length() - 1;
    return whole ? targetAt(css, 0) : null;
  }

  /**
   * Rewrites {@code css}, a part of the value: each placeholder with {@code link}, and what lies
   * between them with {@code text}.
   */
  String rewrite(String css, UnaryOperator<String> text, Function<Token, String> link) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (int at = css.indexOf(OPENING);
        at >= 0 && !targets.isEmpty();
        at = css.indexOf(OPENING, from)) {
      out.append(text.apply(css.substring(from, at))).append(link.apply(targetAt(css, at)));
      from = css.indexOf(')', at) + 1;
    }
    return out.append(text.apply(css.substring(from))).toString();
  }

  private Token targetAt(String css, int at) {
    return targets.get(Integer.parseInt(css, at + OPENING.length(), css.indexOf(')', at), 10));
  }
}
