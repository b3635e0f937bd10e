package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.value.TokenType;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a token besides its value.
 *
 * @param plain whether it is in the plain dialect, where some {@link FixedPaths} are special
 * @param type its own type or its group's, if that is one that Kitsmith knows
 * @param typeIsOwn a group's type stands back for that of an alias's target, and its own does not
 * @param description empty without one
 * @param deprecated the reason, which may be empty; null unless it is deprecated
 * @param hidden whether it is only there to be referred to, and is not written out
 */
public record TokenMetadata(
    boolean plain,
    @Nullable TokenType type,
    boolean typeIsOwn,
    String description,
    @Nullable String deprecated,
    @Nullable Node extensions,
    boolean hidden) {
  public static final TokenMetadata PLAIN = new TokenMetadata(true, null, false, "", null, null);

  public TokenMetadata(
      boolean plain,
      @Nullable TokenType type,
      boolean typeIsOwn,
      String description,
      @Nullable String deprecated,
      @Nullable Node extensions) {
    this(plain, type, typeIsOwn, description, deprecated, extensions, false);
  }

  /** For a token that is derived from this one. */
  TokenMetadata forMember(@Nullable TokenType memberType) {
    return new TokenMetadata(false, memberType, memberType != null, "", deprecated, null, hidden);
  }

  TokenMetadata asPlain() {
    return new TokenMetadata(true, type, typeIsOwn, description, deprecated, extensions, hidden);
  }

  TokenMetadata asHidden() {
    return new TokenMetadata(plain, type, typeIsOwn, description, deprecated, extensions, true);
  }
}
