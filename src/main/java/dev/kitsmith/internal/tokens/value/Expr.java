package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value as written, before its references are known. */
public sealed interface Expr {
  /** The expressions directly inside this one. */
  default List<Expr> parts() {
    return List.of();
  }

  /** Every reference at any depth, in the order written. */
  default List<Reference> references() {
    if (this instanceof Reference reference) {
      return List.of(reference);
    }
    if (parts().isEmpty()) {
      return List.of();
    }
    List<Reference> all = new ArrayList<>();
    for (Expr part : parts()) {
      all.addAll(part.references());
    }
    return all;
  }

  /** The reference that is the whole of this value, or null. */
  default @Nullable Reference alias() {
    if (this instanceof Fitted fitted) {
      return fitted.value().alias();
    }
    return this instanceof Reference reference ? reference : null;
  }

  /** {@code value} in a typed place. A literal that does not suit it is refused at once. */
  static Expr fitted(Coercion fit, Expr value, String subject, Span span) {
    Fitted fitted = new Fitted(fit, value, subject, span);
    return value instanceof Literal literal ? new Literal(fitted.apply(literal.value())) : fitted;
  }

  static Expr text(String css) {
    return new Literal(new Value.Text(css, Value.Text.Kind.OTHER));
  }

  /** {@code a, b, c} or {@code a b c}; a single item stands for itself. */
  static Expr series(Value.Separator separator, List<Expr> items) {
    if (items.size() < 2) {
      return items.isEmpty() ? new Literal(Value.Text.EMPTY) : items.get(0);
    }
    String gap = separator == Value.Separator.COMMA ? ", " : " ";
    return new Series(separator, items, Collections.nCopies(items.size() - 1, gap));
  }

  /** A value that needs no computing. */
  record Literal(Value value) implements Expr {}

  /**
   * {@code {color.text}}.
   *
   * @param optional inside quotes or a {@code url()}, braces that name no token are just text
   */
  record Reference(String name, Span span, boolean optional) implements Expr {}

  /** Items with the text that was typed between them. */
  record Series(Value.Separator separator, List<Expr> parts, List<String> gaps) implements Expr {}

  /** Operands with one of {@code + - * /} between each two. */
  record Formula(List<Expr> parts, String operators, Span span) implements Expr {}

  /** A function that is computed when building, with its arguments. */
  record Call(Operation function, List<Expr> parts, Span span) implements Expr {}

  /**
   * A value in a typed place.
   *
   * @param subject the token or member, for messages
   */
  record Fitted(Coercion fit, Expr value, String subject, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(value);
    }

    Value apply(Value found) {
      Value fitted = fit.apply(found);
      if (fitted == null) {
        throw new Fault(
            Code.WRONG_TYPE,
            subject + ": expected " + fit.expectation() + ", found '" + found.css() + "'",
            span);
      }
      return fitted;
    }
  }

  /** Members by their DTCG names, and the CSS that {@link Composites} makes of them. */
  record Composite(TokenType type, Map<String, Expr> members, Expr css) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.copyOf(members.values());
    }
  }

  /** Text with values set into it. */
  record Template(Shape shape, List<Expr> parts, Span span) implements Expr {
    /** What the finished text is. */
    public enum Shape {
      /** {@code {size}px}: read again once it is whole. */
      WORD,
      /** {@code "{name}"}. */
      STRING,
      /** {@code url({folder}/a.png)}. */
      URL,
      /** {@code blur({size})}. */
      FUNCTION
    }
  }
}
