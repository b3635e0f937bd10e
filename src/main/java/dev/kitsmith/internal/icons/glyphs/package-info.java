/** Folders of SVG icons, to an icon font with its classes and to a symbol sprite. */
@NullMarked
package dev.kitsmith.internal.icons.glyphs;

import org.jspecify.annotations.NullMarked;
