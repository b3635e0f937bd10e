/**
 * The files of the {@code fonts} setting, and the {@code @font-face} rules that a stylesheet needs.
 */
@NullMarked
package dev.kitsmith.internal.webfonts;

import org.jspecify.annotations.NullMarked;
