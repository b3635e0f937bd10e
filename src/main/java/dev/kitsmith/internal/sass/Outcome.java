package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One compile as plain data. It holds for any project that gives the same answers, for as long as
 * the sources stay as they are.
 *
 * @param compiled null if the compile failed
 * @param known the answers that were written into the Sass, by question
 * @param asked those that it asked for besides
 */
record Outcome(
    @Nullable Compiled compiled,
    List<Diagnostic> diagnostics,
    List<SourceText> sources,
    Map<String, Answer> known,
    Map<String, Answer> asked) {

  /** Whether a project with the same {@code known} answers would come to this outcome. */
  boolean holdsFor(Answers answers) {
    for (Map.Entry<String, Answer> read : asked.entrySet()) {
      if (!answers.to(read.getKey()).equals(read.getValue())) {
        return false;
      }
    }
    return true;
  }
}
