/** Reads token files. Each dialect has a thin reader that gives the same token model. */
@NullMarked
package dev.kitsmith.internal.tokens.dialect;

import org.jspecify.annotations.NullMarked;
