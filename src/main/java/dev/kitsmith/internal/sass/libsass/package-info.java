/**
 * The libsass engine. A native call can be neither interrupted nor survived when it crashes, so
 * jsass runs in child JVMs. {@code Worker} and {@code Jsass*} are the child's side, {@code Wire} is
 * shared, and the rest is the parent's.
 */
@NullMarked
package dev.kitsmith.internal.sass.libsass;

import org.jspecify.annotations.NullMarked;
