/** The Maven plugin: goals that build, check, lint and serve a kit. */
@NullMarked
package dev.kitsmith.internal.maven;

import org.jspecify.annotations.NullMarked;
