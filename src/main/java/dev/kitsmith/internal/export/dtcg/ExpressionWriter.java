package dev.kitsmith.internal.export.dtcg;

import dev.kitsmith.internal.tokens.value.ColorFunction;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes expressions back in the syntax of the plain dialect. */
final class ExpressionWriter {
  private final ExpressionValues expressions;

  ExpressionWriter(ExpressionValues expressions) {
    this.expressions = expressions;
  }

  /** Text, or for typography a map of texts. */
  Object of(Expr expr) {
    if (expr instanceof Expr.Composite style && style.type() == TokenType.TYPOGRAPHY) {
      Map<String, String> members = new LinkedHashMap<>();
      style.members().forEach((key, member) -> members.put(key, text(member, true)));
      return members;
    }
    return text(expr, true);
  }

  private String text(Expr expr, boolean alone) {
    if (expr instanceof Expr.Literal literal) {
      return literal.value().css();
    }
    if (expr instanceof Expr.Reference reference) {
      return "{" + reference.name() + "}";
    }
    if (expr instanceof Expr.Series series) {
      return joined(series.parts(), series.gaps());
    }
    if (expr instanceof Expr.Formula formula) {
      return formula(formula, alone);
    }
    if (expr instanceof Expr.Call call && call.function() instanceof ColorFunction function) {
      return function.word() + "(" + joined(call.parts(), ", ") + ")";
    }
    if (expr instanceof Expr.Template template) {
      return joined(template.parts(), "");
    }
    if (expr instanceof Expr.Composite composite) {
      return text(composite.css(), alone);
    }
    String css = expressions.value(expr).css();
    // If a coercion changes the value, write the result. Stylesheets inline such a value too.
    return expr instanceof Expr.Coerced coerced
            && expressions.value(coerced.value()).css().equals(css)
        ? text(coerced.value(), alone)
        : css;
  }

  /**
   * Writes a formula. A division needs brackets to be read as one, and a minus between words must
   * have no spaces.
   */
  private String formula(Expr.Formula formula, boolean alone) {
    String operators = formula.operators();
    boolean tight = operators.replace("-", "").isEmpty() && !formula.span().text().contains(" - ");
    boolean words = tight && !(expressions.value(formula.parts().get(0)) instanceof Quantity);
    List<String> gaps =
        operators.chars().mapToObj(sign -> words ? "-" : " " + (char) sign + " ").toList();
    String text = joined(formula.parts(), gaps);
    return alone && !operators.replace("/", "").isEmpty() ? text : "(" + text + ")";
  }

  private String joined(List<Expr> parts, String gap) {
    return joined(parts, Collections.nCopies(parts.size(), gap));
  }

  private String joined(List<Expr> parts, List<String> gaps) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      text.append(i == 0 ? "" : gaps.get(i - 1)).append(text(parts.get(i), false));
    }
    return text.toString();
  }
}
