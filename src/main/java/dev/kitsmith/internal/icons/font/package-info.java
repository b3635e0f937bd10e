/** Outlines to a TrueType font in a WOFF2 file. */
@NullMarked
package dev.kitsmith.internal.icons.font;

import org.jspecify.annotations.NullMarked;
