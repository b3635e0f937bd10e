package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.tokens.value.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A token as one file gives it.
 *
 * @param value null if it could not be read, which has been reported
 * @param span where the value is written
 */
public record Definition(TokenPath path, @Nullable Expr value, Span span, Role role) {
  /** What the definition is for. */
  public enum Role {
    VALUE,
    /** An empty map. It gives a token only where the path has a fixed shape. */
    EMPTY_GROUP,
    /** A list of maps, whose members are defined under {@code path.0}, {@code path.1}... */
    LIST
  }

  public String name() {
    return path.name();
  }
}
