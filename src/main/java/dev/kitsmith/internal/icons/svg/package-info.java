/** Reads SVG files into immutable trees, and joins them into a sprite of symbols. */
@NullMarked
package dev.kitsmith.internal.icons.svg;

import org.jspecify.annotations.NullMarked;
