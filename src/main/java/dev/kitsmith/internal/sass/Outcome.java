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
 * @param asked the answers that it asked for, besides those that were written into the Sass
 * @param copiesHole whether the CSS holds a {@link Stencil}'s hole as mere text
 */
record Outcome(
    @Nullable Compiled compiled,
    List<Diagnostic> diagnostics,
    List<SourceText> sources,
    List<SassFiles.Search> searches,
    Map<String, Answer> asked,
    boolean copiesHole) {

  /** Whether a project with the same written answers would come to this outcome. */
  boolean holdsFor(Answers answers) {
    for (Map.Entry<String, Answer> read : asked.entrySet()) {
      if (!answers.to(read.getKey()).equals(read.getValue())) {
        return false;
      }
    }
    return true;
  }
}
