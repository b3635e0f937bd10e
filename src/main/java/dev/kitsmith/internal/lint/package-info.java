/**
 * {@code kitsmith lint}: what is probably wrong in styles, templates and tokens. Start at {@link
 * dev.kitsmith.internal.lint.Linter}.
 */
@NullMarked
package dev.kitsmith.internal.lint;

import org.jspecify.annotations.NullMarked;
