/** Shortens a drawing for the symbol sprite, with no visible change. */
@NullMarked
package dev.kitsmith.internal.icons.minify;

import org.jspecify.annotations.NullMarked;
