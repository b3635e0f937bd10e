/** Finished builds, kept between processes. */
@NullMarked
package dev.kitsmith.internal.pipeline.cache;

import org.jspecify.annotations.NullMarked;
