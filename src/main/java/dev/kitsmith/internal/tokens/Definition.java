package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.tokens.value.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A token as one file gives it.
 *
 * @param value null if it could not be read, which has been reported
 * @param span where the value is written
 * @param replaced the definition of a lower layer that this one overrides
 */
public record Definition(
    TokenPath path,
    @Nullable Expr value,
    Span span,
    Role role,
    TokenMetadata about,
    @Nullable Definition replaced) {
  public Definition(
      TokenPath path, @Nullable Expr value, Span span, Role role, TokenMetadata about) {
    this(path, value, span, role, about, null);
  }

  /** What the definition is for. */
  public enum Role {
    VALUE,
    /** One member of a typography token, such as its {@code fontSize}. */
    MEMBER,
    /** Typography that makes no {@code font} shorthand, and so is written only as its members. */
    MEMBERS_ONLY,
    /** An empty map. It gives a token only where the path has a fixed shape. */
    EMPTY_GROUP,
    /** A list of maps, whose members are defined under {@code path.0}, {@code path.1}... */
    LIST,
    /** The group above this path inherits the one that the value refers to. */
    EXTENDS;

    public boolean hasValue() {
      return this == VALUE || this == MEMBER || this == MEMBERS_ONLY;
    }
  }

  public String name() {
    return path.name();
  }

  /** The reference that is the whole of the value, or null. */
  public Expr.@Nullable Reference alias() {
    return value == null ? null : value.alias();
  }

  Definition at(TokenPath other) {
    return new Definition(other, value, span, role, about);
  }

  /** This definition, with {@code lower} beneath all that it has replaced so far. */
  Definition over(Definition lower) {
    // An imported token can take the place of one in a font set or the grid.
    TokenMetadata merged = lower.about.plain() && !about.plain() ? about.asPlain() : about;
    return new Definition(
        path, value, span, role, merged, replaced == null ? lower : replaced.over(lower));
  }
}
