/** A step of Kitsmith's own Maven build. It is in none of the jars. */
@NullMarked
package dev.kitsmith.internal.bytecode;

import org.jspecify.annotations.NullMarked;
