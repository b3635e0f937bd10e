package dev.kitsmith.internal.cli;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.DiagnosticText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Prints diagnostics for people, each with the line that it is about. */
final class Reporter {
  /** A flood hides the first fault, which is often the cause of the rest. */
  private static final int MOST_SHOWN = 200;

  private final Terminal terminal;

  Reporter(Terminal terminal) {
    this.terminal = terminal;
  }

  void report(List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      return;
    }
    List<Diagnostic> shown = new ArrayList<>(diagnostics);
    if (shown.size() > MOST_SHOWN) {
      shown.sort(Comparator.comparing(Diagnostic::severity));
      shown = shown.subList(0, MOST_SHOWN);
    }
    DiagnosticText text = new DiagnosticText(terminal::show, terminal.color());
    shown.forEach(diagnostic -> terminal.err().print(text.render(diagnostic) + "\n"));
    if (shown.size() < diagnostics.size()) {
      terminal
          .err()
          .println("and " + (diagnostics.size() - shown.size()) + " more; --json lists all");
    }
  }
}
