/** The token model: files become definitions, layers merge them, and references resolve. */
@NullMarked
package dev.kitsmith.internal.tokens;

import org.jspecify.annotations.NullMarked;
