/** Finds files in installed npm packages, as Node and bundlers do. */
@NullMarked
package dev.kitsmith.internal.npm;

import org.jspecify.annotations.NullMarked;
