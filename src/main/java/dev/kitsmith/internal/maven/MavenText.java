package dev.kitsmith.internal.maven;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.DiagnosticText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Diagnostics in the form of Maven's compiler plugin, which IDEs and CI servers turn into links.
 */
final class MavenText {
  private MavenText() {}

  /** {@code file:[line,column] message}, and then each note, indented. */
  static List<String> lines(Diagnostic diagnostic) {
    List<String> lines = new ArrayList<>();
    lines.add(place(diagnostic.file(), diagnostic.span()) + diagnostic.message());
    for (Diagnostic.Note note : DiagnosticText.shownNotes(diagnostic)) {
      lines.add("  " + place(null, note.span()) + note.message());
    }
    // Input must neither steer the terminal nor pose as a line of the log.
    lines.replaceAll(line -> line.replaceAll("\\p{Cc}", " "));
    return lines;
  }

  private static String place(@Nullable Path file, @Nullable Span span) {
    if (span != null) {
      return span.file() + ":[" + span.line() + "," + span.column() + "] ";
    }
    return file == null ? "" : file + ": ";
  }
}
