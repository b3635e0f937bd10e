/**
 * Reads and writes images with the GraphicsMagick program. It is shown only copies with names and
 * formats of our choosing, so nothing in a user's file name or file can act as a command.
 */
@NullMarked
package dev.kitsmith.internal.icons.gm;

import org.jspecify.annotations.NullMarked;
