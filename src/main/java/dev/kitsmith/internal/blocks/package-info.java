/** Redefinition levels: which entities are built, from which files, and in what order. */
@NullMarked
package dev.kitsmith.internal.blocks;

import org.jspecify.annotations.NullMarked;
