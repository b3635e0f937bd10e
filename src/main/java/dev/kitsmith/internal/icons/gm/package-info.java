/**
 * Reads and writes images with the GraphicsMagick program. It gets only temporary copies, with
 * generated names and an explicit format, so nothing in a user's file or its name can act as a
 * command.
 */
@NullMarked
package dev.kitsmith.internal.icons.gm;

import org.jspecify.annotations.NullMarked;
