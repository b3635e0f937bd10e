/** Typed CSS values, and the small language of references and arithmetic that computes them. */
@NullMarked
package dev.kitsmith.internal.tokens.value;

import org.jspecify.annotations.NullMarked;
