/** Font files: reading WOFF2, WOFF, TTF and OTF, and writing WOFF2. */
@NullMarked
package dev.kitsmith.internal.opentype;

import org.jspecify.annotations.NullMarked;
