/** Joins the files of the chosen entities into one stylesheet and one script. */
@NullMarked
package dev.kitsmith.internal.blocks.bundle;

import org.jspecify.annotations.NullMarked;
