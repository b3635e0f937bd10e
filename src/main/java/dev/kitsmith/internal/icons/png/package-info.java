/** Reads PNG files as a browser shows them, and writes small ones. Knows nothing of icons. */
@NullMarked
package dev.kitsmith.internal.icons.png;

import org.jspecify.annotations.NullMarked;
