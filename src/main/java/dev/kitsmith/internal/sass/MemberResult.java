package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.sass.engine.SassValue;
import org.jspecify.annotations.Nullable;

/**
 * What a call of a member gives in one project.
 *
 * @param value null if the call is at fault
 * @param problem an error or a warning that has no place yet. It is also null where the cause of an
 *     error has been reported already
 * @param literal the value as Sass source; empty if it has a problem, or no exact spelling
 */
record MemberResult(@Nullable SassValue value, @Nullable Diagnostic problem, String literal) {
  static final MemberResult ALREADY_REPORTED = new MemberResult(null, null, "");

  static MemberResult of(SassValue value) {
    return new MemberResult(value, null, SassValues.literal(value));
  }

  static MemberResult error(Diagnostic error) {
    return new MemberResult(null, error, "");
  }

  /** The text that Sass would print for the value; empty where that is in any doubt. */
  String printed() {
    return value != null && SassValues.printsAsLiteral(value) ? literal : "";
  }

  /** Equal for equal results, and in the usual case just a string. */
  Object key() {
    return literal.isEmpty() ? this : literal;
  }
}
