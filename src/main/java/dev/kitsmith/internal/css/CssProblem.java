package dev.kitsmith.internal.css;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Spelling;
import java.util.Collection;

/**
 * A reason why a browser would drop a piece of CSS.
 *
 * @param culprit the part of the CSS that is at fault
 * @param advice empty if there is none
 */
public record CssProblem(String culprit, String message, String advice) {
  /** A name that CSS does not have, with the nearest of those that it has. */
  public static CssProblem unknown(String what, String name, Collection<String> known) {
    return new CssProblem(name, "CSS has no " + what + " '" + name + "'", suggest(name, known));
  }

  static String suggest(String name, Collection<String> known) {
    return Spelling.nearest(name, known).map(near -> "did you mean " + near + "?").orElse("");
  }

  public CssProblem withAdvice(String better) {
    return new CssProblem(culprit, message, better);
  }

  /**
   * The warning for CSS written at {@code span}. It points at the culprit, if that is there once.
   */
  public Diagnostic at(Span span) {
    String text = span.text();
    int index = text.indexOf(culprit);
    int start = span.start() + index;
    boolean found = index >= 0 && index == text.lastIndexOf(culprit);
    Diagnostic warning =
        Code.INVALID_CSS
            .warning(message)
            .at(found ? new Span(span.source(), start, start + culprit.length()) : span);
    return advice.isEmpty() ? warning : warning.withNote(advice);
  }
}
