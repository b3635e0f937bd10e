package dev.kitsmith.internal.cli;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.report.Plural;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ends a command: reports for people or, with {@code --json}, for programs. */
final class CommandResult {
  private final Terminal terminal;
  private final boolean json;
  private final boolean strict;
  private final List<Diagnostic> diagnostics;

  CommandResult(Arguments arguments, Terminal terminal, List<Diagnostic> diagnostics) {
    this(terminal, arguments.has(Option.JSON), arguments.has(Option.STRICT), diagnostics);
    this.diagnostics.addAll(0, arguments.takeWarnings());
  }

  CommandResult(Terminal terminal, boolean json, boolean strict, List<Diagnostic> diagnostics) {
    this.terminal = terminal;
    this.json = json;
    this.strict = strict;
    this.diagnostics = new ArrayList<>(diagnostics);
  }

  void add(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  boolean failed() {
    return errors() > 0 || (strict && !diagnostics.isEmpty());
  }

  /**
   * Prints everything and returns the exit code.
   *
   * @param result the members that {@code --json} adds to {@code ok} and {@code diagnostics}
   * @param success what people are told if all went well; may be empty
   */
  int finish(Map<String, Object> result, String success) {
    if (json) {
      terminal.out().print(Json.pretty(json(result)));
    } else {
      new Reporter(terminal).report(diagnostics);
      String summary = failed() ? failure() : success;
      terminal.err().print(summary.isEmpty() ? "" : summary + "\n");
    }
    return failed() ? Main.FAULT : Main.SUCCESS;
  }

  /** The object that {@code --json} prints. */
  Map<String, Object> json(Map<String, Object> result) {
    Map<String, Object> all = Json.object("ok", !failed());
    all.putAll(result);
    all.put("diagnostics", diagnostics.stream().map(this::describe).toList());
    return all;
  }

  String failure() {
    return errors() > 0
        ? "Failed with " + Plural.count(errors(), "error") + "."
        : "Failed with " + Plural.count(diagnostics.size(), "warning") + " under --strict.";
  }

  private int errors() {
    int errors = 0;
    for (Diagnostic diagnostic : diagnostics) {
      errors += diagnostic.isError() ? 1 : 0;
    }
    return errors;
  }

  private Map<String, Object> describe(Diagnostic diagnostic) {
    Map<String, Object> object =
        Json.object(
            "severity", diagnostic.isError() ? "error" : "warning", "code", diagnostic.code());
    object.putAll(located(diagnostic.message(), diagnostic.file(), diagnostic.span()));
    object.put(
        "notes",
        diagnostic.notes().stream()
            .map(n -> located(n.message(), n.span() == null ? null : n.span().file(), n.span()))
            .toList());
    return object;
  }

  private Map<String, Object> located(String message, @Nullable Path file, @Nullable Span span) {
    Map<String, Object> object =
        Json.object("message", message, "file", file == null ? null : terminal.show(file));
    if (span != null) {
      Span end = new Span(span.source(), span.end(), span.end());
      object.putAll(Json.object("line", span.line(), "column", span.column()));
      object.putAll(Json.object("endLine", end.line(), "endColumn", end.column()));
    }
    return object;
  }
}
