/** The grid: breakpoints, columns and the rules for them. */
@NullMarked
package dev.kitsmith.internal.grid;

import org.jspecify.annotations.NullMarked;
