/**
 * The stages of a build, from a kit's folder to the files in its output folder. Start at {@link
 * dev.kitsmith.internal.pipeline.Pipeline}.
 */
@NullMarked
package dev.kitsmith.internal.pipeline;

import org.jspecify.annotations.NullMarked;
