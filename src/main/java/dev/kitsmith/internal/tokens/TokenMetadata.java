package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.value.TokenType;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about a token besides its value.
 *
 * @param plain whether it is in the plain dialect, where the {@link FixedPaths} are reserved
 * @param type its own type or its group's, if that is one that Kitsmith knows
 * @param typeIsOwn whether the token states the type itself. If not, an alias takes the type of its
 *     target instead of its group's
 * @param description empty if there is none
 * @param deprecated the reason, which may be empty; null unless it is deprecated
 * @param hidden whether it can only be referred to, and is not written out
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

  /**
   * The metadata for a member token that is derived from this one, such as its {@code fontSize}.
   */
  TokenMetadata forMember(@Nullable TokenType memberType) {
    return new TokenMetadata(false, memberType, memberType != null, "", deprecated, null, hidden);
  }

  TokenMetadata withExtensions(Node others) {
    return new TokenMetadata(plain, type, typeIsOwn, description, deprecated, others, hidden);
  }

  TokenMetadata asPlain() {
    return new TokenMetadata(true, type, typeIsOwn, description, deprecated, extensions, hidden);
  }

  TokenMetadata asHidden() {
    return new TokenMetadata(plain, type, typeIsOwn, description, deprecated, extensions, true);
  }
}
