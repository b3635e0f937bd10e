/** From an SVG drawing to the one shape that a browser paints for it. */
@NullMarked
package dev.kitsmith.internal.icons.outline;

import org.jspecify.annotations.NullMarked;
