/**
 * Finds the blocks that look different in two versions of a kit, without a browser.
 *
 * <p>An example's {@link dev.kitsmith.internal.inspect.visual.Look} is all that a browser could use
 * to draw it. Equal looks give equal pictures, so wherever it is not certain that something has no
 * part in a picture, it stays in the look.
 */
@NullMarked
package dev.kitsmith.internal.inspect.visual;

import org.jspecify.annotations.NullMarked;
