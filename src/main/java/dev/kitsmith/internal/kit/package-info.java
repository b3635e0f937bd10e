/** Reads settings, layers and projects, and works out each project's design from them. */
@NullMarked
package dev.kitsmith.internal.kit;

import org.jspecify.annotations.NullMarked;
