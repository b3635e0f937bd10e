/** The command line. */
@NullMarked
package dev.kitsmith.internal.cli;

import org.jspecify.annotations.NullMarked;
