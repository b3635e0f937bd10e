/** Finished builds, kept between processes. */
@NullMarked
package dev.kitsmith.internal.build.cache;

import org.jspecify.annotations.NullMarked;
