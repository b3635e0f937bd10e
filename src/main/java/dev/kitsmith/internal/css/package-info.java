/** The rule model, and the one emitter that turns it into text. */
@NullMarked
package dev.kitsmith.internal.css;

import org.jspecify.annotations.NullMarked;
