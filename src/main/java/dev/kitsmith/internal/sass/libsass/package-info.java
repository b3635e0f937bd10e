/**
 * The libsass engine. A native call cannot be interrupted, and a crash in it ends the JVM, so jsass
 * runs in child JVMs. {@code Worker} and {@code Jsass*} are the child's side, {@code MessagePipe}
 * is shared, and the rest is the parent's.
 */
@NullMarked
package dev.kitsmith.internal.sass.libsass;

import org.jspecify.annotations.NullMarked;
