package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a rule has found.
 *
 * @param fix null unless there is a change that keeps every computed value
 */
record LintFinding(Diagnostic diagnostic, @Nullable Fix fix) {
  /** New text for a place in a file. */
  record Fix(Span span, String text) {}
}
