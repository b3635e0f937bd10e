package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.sass.engine.SassValue;
import org.jspecify.annotations.Nullable;

/**
 * What a project says to a member's question.
 *
 * @param value null if the question is at fault
 * @param problem an error or a warning that is not placed yet; null also where the cause of an
 *     error is reported already
 * @param literal the value as Sass source, if it can be given ahead of the question; else empty
 */
record Answer(@Nullable SassValue value, @Nullable Diagnostic problem, String literal) {
  static final Answer DAMAGED = new Answer(null, null, "");

  static Answer of(SassValue value) {
    return new Answer(value, null, SassValues.literal(value));
  }

  static Answer error(Diagnostic error) {
    return new Answer(null, error, "");
  }
}
