/** What dependency files say, which entities follow from it, and in what order. */
@NullMarked
package dev.kitsmith.internal.blocks.deps;

import org.jspecify.annotations.NullMarked;
