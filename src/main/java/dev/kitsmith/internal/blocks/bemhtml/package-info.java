/**
 * BEMHTML templates, in a build and in the browser. Both use the runtime of the package {@code
 * bem-xjst} that the kit has installed, and set it up with the same {@code compile.js}.
 */
@NullMarked
package dev.kitsmith.internal.blocks.bemhtml;

import org.jspecify.annotations.NullMarked;
