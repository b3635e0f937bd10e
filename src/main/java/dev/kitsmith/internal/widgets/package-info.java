/** Blocks that other sites paste in: their setting, their confined styles, and three deliveries. */
@NullMarked
package dev.kitsmith.internal.widgets;

import org.jspecify.annotations.NullMarked;
