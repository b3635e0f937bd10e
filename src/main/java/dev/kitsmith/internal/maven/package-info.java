/** The Maven plugin: two goals over the public API. */
@NullMarked
package dev.kitsmith.internal.maven;

import org.jspecify.annotations.NullMarked;
