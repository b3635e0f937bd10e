package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;

/**
 * A resolved token.
 *
 * @param structural whether it is part of a font set, a font variant or the grid, and so gives no
 *     custom property
 */
public record Token(Definition definition, Value value, boolean structural) {
  public TokenPath path() {
    return definition.path();
  }

  public String name() {
    return definition.name();
  }

  public Span span() {
    return definition.span();
  }

  /** A fault that says what the value should have been. */
  public Fault expected(String what) {
    String found = value.css().isEmpty() ? "nothing" : "'" + value.css() + "'";
    return new Fault("wrong-type", name() + ": expected " + what + ", found " + found, span());
  }

  /** The value, which must be a length such as {@code 20px}. */
  public Quantity length() {
    if (value instanceof Quantity length && length.isLength() && length.number() >= 0) {
      return length;
    }
    throw expected("a length such as 20px");
  }
}
