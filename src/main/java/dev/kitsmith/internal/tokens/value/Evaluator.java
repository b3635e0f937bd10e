package dev.kitsmith.internal.tokens.value;

import static java.util.stream.Collectors.joining;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.value.Expr.Template.Shape;
import dev.kitsmith.internal.tokens.value.Value.Text.Kind;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Computes expressions. A reference can be <em>linked</em>: it is then written as a {@code var()}
 * in its own place wherever CSS allows one, and is replaced by its value only where it does not.
 */
public final class Evaluator {
  /** Resolves the references in an expression. */
  public interface Scope {
    /** The value of the token, or null if there is no such token. */
    @Nullable Value valueOf(String name);

    /** The custom property that stands for the token, or null to write its value. */
    default @Nullable String linkTo(String name) {
      return null;
    }

    default FluidRange fluidRange() {
      return FluidRange.DEFAULT;
    }
  }

  private final Scope scope;
  private final Span span;

  private Evaluator(Scope scope, Span span) {
    this.scope = scope;
    this.span = span;
  }

  /** The value of an expression written at {@code span}. It is safe to put in a stylesheet. */
  public static Value evaluate(Expr expr, Scope scope, Span span) {
    Value value = new Evaluator(scope, span).value(expr, true);
    boolean checked = value instanceof Quantity || value instanceof Color;
    if (!checked && expr.alias() == null) {
      CssText.requireContained(value.css(), span);
    }
    return value;
  }

  private Value value(Expr expr, boolean linked) {
    if (expr instanceof Expr.Literal literal) {
      return literal.value();
    }
    if (expr instanceof Expr.Reference reference) {
      return reference(reference, linked);
    }
    if (expr instanceof Expr.Series series) {
      return series(series, linked);
    }
    if (expr instanceof Expr.Formula formula) {
      return formula(formula, linked);
    }
    if (expr instanceof Expr.Call call) {
      return call(call);
    }
    if (expr instanceof Expr.Coerced coerced) {
      return coerced(coerced, linked);
    }
    if (expr instanceof Expr.Composite composite) {
      return value(composite.css(), linked);
    }
    return template((Expr.Template) expr, linked);
  }

  private List<Value> values(List<Expr> exprs, boolean linked) {
    List<Value> values = new ArrayList<>(exprs.size());
    long size = 0;
    for (Expr expr : exprs) {
      Value value = value(expr, linked);
      values.add(value);
      size += value.css().length();
      checkSize(size);
    }
    return values;
  }

  private Value call(Expr.Call call) {
    List<Value> arguments = values(call.parts(), false);
    return call.function() instanceof FluidFunction fluid
        ? fluid.apply(arguments, scope.fluidRange(), call.span())
        : ComputedColors.apply(known -> call.function().apply(known, call.span()), arguments);
  }

  private Value reference(Expr.Reference reference, boolean linked) {
    String property = linked ? scope.linkTo(reference.name()) : null;
    if (property != null) {
      return new Value.Text("var(" + property + ")", Kind.MATH);
    }
    Value value = scope.valueOf(reference.name());
    return value != null ? value : new Value.Text("{" + reference.name() + "}", Kind.OTHER);
  }

  /** Applies a coercion. If that changes the value, its references are inlined and not linked. */
  private Value coerced(Expr.Coerced expr, boolean linked) {
    Value found = value(expr.value(), false);
    Value coerced = expr.apply(found);
    return linked && isLinked(expr) && coerced.css().equals(found.css())
        ? value(expr.value(), true)
        : coerced;
  }

  /** Evaluates a list. An item that is a list with the same separator is flattened into it. */
  private Value series(Expr.Series series, boolean linked) {
    List<Value> items = new ArrayList<>();
    StringBuilder css = new StringBuilder();
    List<Value> parts = values(series.parts(), linked);
    for (int i = 0; i < parts.size(); i++) {
      Value part = parts.get(i);
      if (part.css().isEmpty() && series.separator() == Value.Separator.SPACE) {
        continue;
      }
      css.append(items.isEmpty() ? "" : series.gaps().get(i - 1)).append(part.css());
      if (part instanceof Value.Series inner && inner.separator() == series.separator()) {
        items.addAll(inner.items());
      } else if (part instanceof Value.Series inner
          && inner.separator().compareTo(series.separator()) < 0) {
        items.add(new Value.Text(inner.css(), Kind.OTHER));
      } else {
        items.add(part);
      }
    }
    checkSize(css.length());
    return new Value.Series(series.separator(), List.copyOf(items), css.toString());
  }

  private Value formula(Expr.Formula formula, boolean linked) {
    List<Value> operands = values(formula.parts(), false);
    if (!Arithmetic.isNumeric(operands.get(0)) && joinsWords(formula)) {
      String css = operands.stream().map(Value::css).collect(joining("-"));
      return new Value.Text(css, Kind.OTHER);
    }
    Value result = Arithmetic.evaluate(operands, formula.operators(), formula.span());
    if (!linked || !isLinked(formula) || !suitsCalc(operands, formula.operators())) {
      return StudioUnits.inheritImplied(operands, result);
    }
    return Arithmetic.evaluate(values(formula.parts(), true), formula.operators(), formula.span());
  }

  /** Whether the minus signs are hyphens in a name, as in {@code {brand}-{variant}}. */
  private static boolean joinsWords(Expr.Formula formula) {
    return formula.operators().replace("-", "").isEmpty() && !formula.span().text().contains(" - ");
  }

  /**
   * Whether {@code calc()} accepts these operands. Unlike Kitsmith, it cannot add a unitless zero
   * to a length, or multiply two values that both have units.
   */
  private static boolean suitsCalc(List<Value> operands, String operators) {
    int withUnits = 0;
    for (int i = 0; i < operands.size(); i++) {
      if (i > 0 && "+-".indexOf(operators.charAt(i - 1)) >= 0) {
        withUnits = 0;
      }
      if (operands.get(i) instanceof Quantity operand
          && (operand.isUnitless() ? operand.number() == 0 : ++withUnits > 1)) {
        return false;
      }
    }
    return true;
  }

  private Value template(Expr.Template template, boolean linked) {
    String css = fill(template, false);
    return switch (template.shape()) {
      case STRING -> new Value.Text(css, Kind.STRING);
      case URL -> new Value.Text(css, Kind.OTHER);
      case WORD -> word(css, template.span());
      case FUNCTION -> {
        Value value = function(css, template.span());
        boolean asTyped = value.css().equals(css);
        yield linked && asTyped && isLinked(template)
            ? new Value.Text(
                fill(template, true), Arithmetic.isNumeric(value) ? Kind.MATH : Kind.OTHER)
            : value;
      }
    };
  }

  private String fill(Expr.Template template, boolean linked) {
    StringBuilder css = new StringBuilder();
    List<Expr> parts = template.parts();
    for (int i = 0; i < parts.size(); i++) {
      Expr part = parts.get(i);
      Value value =
          part instanceof Expr.Reference
                  && value(part, false) instanceof Quantity size
                  && size.implied()
                  && StudioUnits.suppliesUnit(css, textAfter(parts, i))
              ? Quantity.of(size.number(), "")
              : value(part, linked && !touchesWord(css, parts, i));
      if (template.shape() == Shape.STRING && part instanceof Expr.Reference) {
        String quoted = Css.string(value.unquoted()).replace("'", "\\'");
        css.append(quoted, 1, quoted.length() - 1);
      } else {
        boolean partOfUrl = template.shape() == Shape.URL && !isWholeUrl(template);
        css.append(partOfUrl ? value.unquoted() : value.css());
      }
      checkSize(css.length());
    }
    return css.toString();
  }

  /** The literal text from a part to the next reference or call. */
  private static CharSequence textAfter(List<Expr> parts, int index) {
    StringBuilder text = new StringBuilder();
    for (int i = index + 1; i < parts.size() && parts.get(i) instanceof Expr.Literal next; i++) {
      text.append(next.value().css());
    }
    return text;
  }

  private static boolean isWholeUrl(Expr.Template url) {
    return url.parts().size() == 3
        && url.parts().get(0) instanceof Expr.Literal open
        && url.parts().get(2) instanceof Expr.Literal close
        && (open.value().css() + close.value().css()).equalsIgnoreCase("url()");
  }

  /**
   * Whether a part is joined to the text beside it. It cannot be linked then, since {@code
   * var(--n)px} and {@code -var(--n)} are not valid CSS.
   */
  private static boolean touchesWord(StringBuilder before, List<Expr> parts, int index) {
    if (before.isEmpty() || index + 1 == parts.size()) {
      return false;
    }
    return "( ,*/".indexOf(before.charAt(before.length() - 1)) < 0
        || !(parts.get(index + 1) instanceof Expr.Literal next)
        || ") ,*/".indexOf(next.value().css().charAt(0)) < 0;
  }

  private static Value word(String css, Span span) {
    Value value = css.startsWith("#") ? ColorParser.hex(css) : Quantity.parse(css);
    if (value == null && css.startsWith("#")) {
      throw ValueTypos.badColor(css, span);
    }
    return value != null ? value : new Value.Text(css, Kind.OTHER);
  }

  private static Value function(String css, Span span) {
    int open = css.indexOf('(');
    String name = css.substring(0, open).toLowerCase(Locale.ROOT);
    if (DerivedColors.FUNCTIONS.contains(name)) {
      Color derived =
          DerivedColors.parse(name, css.substring(open + 1, css.length() - 1).strip(), span);
      if (derived != null) {
        return derived;
      }
    }
    if (ColorParser.isColorFunction(name)) {
      Color color = ColorParser.parse(css);
      if (color != null) {
        return color;
      }
      boolean resolvedInBrowser =
          css.indexOf('(', open + 1) > 0 || css.contains("from ") || css.contains("--");
      if (!resolvedInBrowser) {
        throw ValueTypos.badColor(css, span);
      }
    }
    return new Value.Text(css, Arithmetic.isMathFunction(name) ? Kind.MATH : Kind.OTHER);
  }

  private boolean isLinked(Expr expr) {
    for (Expr.Reference reference : expr.references()) {
      if (scope.linkTo(reference.name()) != null) {
        return true;
      }
    }
    return false;
  }

  private void checkSize(long size) {
    if (size > Limits.VALUE_CHARS) {
      throw new Fault(Limits.exceeded("this value", "1 MB for one resolved value").at(span));
    }
  }
}
