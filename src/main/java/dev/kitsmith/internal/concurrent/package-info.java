/** Spreads work over the processors. */
@NullMarked
package dev.kitsmith.internal.concurrent;

import org.jspecify.annotations.NullMarked;
