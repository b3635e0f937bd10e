package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;

/**
 * One of the token trees that a DTCG resolver or a Tokens Studio theme merges.
 *
 * @param hidden whether its tokens can only be referred to, and are not written out
 */
public record Source(Node.Mapping tree, boolean hidden) {}
