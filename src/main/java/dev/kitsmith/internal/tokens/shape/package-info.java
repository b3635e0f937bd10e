/**
 * The {@code shape} setting: which resolved tokens are written, under what names and in what units.
 */
@NullMarked
package dev.kitsmith.internal.tokens.shape;

import org.jspecify.annotations.NullMarked;
