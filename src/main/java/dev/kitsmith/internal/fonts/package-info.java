/** Font sets and their variants: to a model, and then to rules. */
@NullMarked
package dev.kitsmith.internal.fonts;

import org.jspecify.annotations.NullMarked;
