/**
 * Decides which token documents load, in which order and as which theme: DTCG resolvers, and the
 * sets and themes of Tokens Studio.
 */
@NullMarked
package dev.kitsmith.internal.tokens.sets;

import org.jspecify.annotations.NullMarked;
