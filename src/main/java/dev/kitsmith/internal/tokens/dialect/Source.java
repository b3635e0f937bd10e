package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;

/**
 * One of the token trees that a resolver or Tokens Studio lays over each other.
 *
 * @param hidden whether its tokens are only there to be referred to
 */
public record Source(Node.Mapping tree, boolean hidden) {}
