/** What Kitsmith reports about its input, and where. */
@NullMarked
package dev.kitsmith.diagnostic;

import org.jspecify.annotations.NullMarked;
