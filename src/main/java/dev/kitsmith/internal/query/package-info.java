/** Reads the disk for a build, and keeps its results. */
@NullMarked
package dev.kitsmith.internal.query;

import org.jspecify.annotations.NullMarked;
