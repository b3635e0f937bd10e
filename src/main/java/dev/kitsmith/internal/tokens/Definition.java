package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.tokens.value.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A token as one file defines it, before its references are resolved.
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
    TokenMetadata metadata,
    @Nullable Definition replaced) {
  public Definition(
      TokenPath path, @Nullable Expr value, Span span, Role role, TokenMetadata metadata) {
    this(path, value, span, role, metadata, null);
  }

  /** What kind of entry a definition is. Not every kind gives a token. */
  public enum Role {
    VALUE,
    /** One member of a typography token, such as its {@code fontSize}. */
    MEMBER,
    /** One step of a {@code palette()}, such as its {@code 500}. */
    STEP,
    /**
     * Typography that lacks what the {@code font} shorthand needs, so only its members are written.
     */
    MEMBERS_ONLY,
    /**
     * An empty map. It is kept only under the {@link FixedPaths}, where an empty map has a meaning.
     */
    EMPTY_GROUP,
    /** A list of maps, whose members are defined under {@code path.0}, {@code path.1}... */
    LIST,
    /**
     * An {@code $extends}: the parent group of this path inherits the group that the value refers
     * to.
     */
    EXTENDS;

    /** Whether it is made from its parent, and not written anywhere itself. */
    public boolean isGenerated() {
      return this == MEMBER || this == STEP;
    }

    public boolean hasValue() {
      return this == VALUE || isGenerated() || this == MEMBERS_ONLY;
    }
  }

  public String name() {
    return path.name();
  }

  /** The reference that is the whole of the value, or null. */
  public Expr.@Nullable Reference alias() {
    return value == null ? null : value.alias();
  }

  public Definition withValue(Expr other) {
    return new Definition(path, other, span, role, metadata, replaced);
  }

  /** The definition of one member of this composite. */
  public Definition member(TokenPath memberPath, Expr memberValue) {
    return new Definition(memberPath, memberValue, span, Role.MEMBER, metadata.forMember(null));
  }

  Definition hidden() {
    return new Definition(path, value, span, role, metadata.asHidden(), replaced);
  }

  Definition named(NameStyle style) {
    return new Definition(path.in(style), value, span, role, metadata, replaced);
  }

  Definition at(TokenPath other) {
    return new Definition(other, value, span, role, metadata);
  }

  /**
   * This definition, with {@code lower} added at the end of the chain of those that it overrides.
   */
  Definition over(Definition lower) {
    // A token of another dialect that overrides a font or grid token must still count as one.
    TokenMetadata merged =
        lower.metadata.plain() && !metadata.plain() ? metadata.asPlain() : metadata;
    return new Definition(
        path, value, span, role, merged, replaced == null ? lower : replaced.over(lower));
  }
}
