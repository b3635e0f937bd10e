package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A resolved token.
 *
 * @param type as its file declares it, or that of the token it is an alias of
 * @param structural whether it is part of a font set, a font variant or the grid, and so gives no
 *     custom property
 */
public record Token(
    Definition definition, Value value, @Nullable TokenType type, boolean structural) {

  /** Whether it is written as a custom property, and in exports. */
  public boolean hasProperty() {
    return !structural && !metadata().hidden() && definition.role() != Definition.Role.MEMBERS_ONLY;
  }

  /** This token, such that it can be referred to but is not written. */
  public Token hidden() {
    return new Token(definition.hidden(), value, type, structural);
  }

  public Token named(NameStyle style) {
    return new Token(definition.named(style), value, type, structural);
  }

  public TokenMetadata metadata() {
    return definition.metadata();
  }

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
    return new Fault(Code.WRONG_TYPE, name() + ": expected " + what + ", found " + found, span());
  }

  /** The value, which must be a length such as {@code 20px}. */
  public Quantity length() {
    if (value instanceof Quantity length && length.isLength() && length.number() >= 0) {
      return length;
    }
    throw expected("a length such as 20px");
  }
}
