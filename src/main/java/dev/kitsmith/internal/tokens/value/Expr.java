package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The syntax tree of a token's value, before its references are resolved. */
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
    if (this instanceof Coerced coerced) {
      return coerced.value().alias();
    }
    return this instanceof Reference reference ? reference : null;
  }

  /**
   * {@code value} with a coercion. A literal is coerced at once, and throws if it has the wrong
   * type.
   */
  static Expr coerced(Coercion coercion, Expr value, String subject, Span span) {
    Coerced coerced = new Coerced(coercion, value, subject, span);
    return value instanceof Literal literal ? new Literal(coerced.apply(literal.value())) : coerced;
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

  /** A list. {@code gaps} holds the separators between its parts, as they were typed. */
  record Series(Value.Separator separator, List<Expr> parts, List<String> gaps) implements Expr {}

  /** Operands with one of {@code + - * /} between each two. */
  record Formula(List<Expr> parts, String operators, Span span) implements Expr {}

  /** A function that is computed when building, with its arguments. */
  record Call(Operation function, List<Expr> parts, Span span) implements Expr {}

  /**
   * A value that is checked and converted to a type once it is resolved.
   *
   * @param subject the token or member, for messages
   */
  record Coerced(Coercion coercion, Expr value, String subject, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(value);
    }

    @Override
    public List<Reference> references() {
      return value.references();
    }

    Value apply(Value found) {
      Value coerced = coercion.apply(found);
      if (coerced == null) {
        throw new Fault(
            Code.WRONG_TYPE,
            subject + ": expected " + coercion.expectation() + ", found '" + found.css() + "'",
            span);
      }
      return coerced;
    }
  }

  /** Members by their DTCG names, and the CSS that {@link Composites} makes of them. */
  record Composite(TokenType type, Map<String, Expr> members, Expr css) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.copyOf(members.values());
    }
  }

  /** Text with interpolated values. */
  record Template(Shape shape, List<Expr> parts, Span span) implements Expr {
    /** What kind of CSS the interpolated text is. */
    public enum Shape {
      /** {@code {size}px}, which is parsed again after interpolation. */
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
