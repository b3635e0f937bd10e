/** Compiles blocks' Sass with either engine, and gives it the kit's members. */
@NullMarked
package dev.kitsmith.internal.sass;

import org.jspecify.annotations.NullMarked;
