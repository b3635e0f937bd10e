/** The order of the stages, and the writing of what they make. */
@NullMarked
package dev.kitsmith.internal.pipeline;

import org.jspecify.annotations.NullMarked;
