/** The names of blocks, elements and modifiers. */
@NullMarked
package dev.kitsmith.bem;

import org.jspecify.annotations.NullMarked;
