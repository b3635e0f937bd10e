/** Looks into kits without building them: where a name comes from, and what a change does. */
@NullMarked
package dev.kitsmith.internal.inspect;

import org.jspecify.annotations.NullMarked;
