package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.pipeline.OutputWriter;
import dev.kitsmith.internal.report.Plural;
import dev.kitsmith.internal.serve.Rebuild;
import java.util.List;
import java.util.Map;

/** Reports a watcher's builds: a line for each or, with {@code --json}, an object on a line. */
final class WatchLog {
  private final Arguments arguments;
  private final Terminal terminal;
  private List<String> shown = List.of();

  WatchLog(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  void report(Rebuild build) {
    BuildOutput.printTimings(build.result(), arguments, terminal);
    CommandResult outcome = new CommandResult(arguments, terminal, build.diagnostics());
    List<String> causes = build.causes().stream().map(terminal::show).toList();
    if (arguments.has(Option.JSON)) {
      Map<String, Object> result = Json.object("causes", causes, "millis", build.millis());
      if (build.written() != null) {
        result.putAll(BuildOutput.result(build.compilation(), build.written(), terminal));
      }
      terminal.out().println(Json.compact(outcome.json(result)));
      terminal.out().flush();
      return;
    }
    // Warnings that stay the same would bury the one line that is news.
    List<String> messages = build.diagnostics().stream().map(d -> d.file() + d.message()).toList();
    if (build.failed()
        || !messages.equals(shown)
        || outcome.diagnostics().size() > messages.size()) {
      new Reporter(terminal).report(outcome.diagnostics());
    }
    shown = messages;
    String summary = build.written() == null ? outcome.failure() : success(build, build.written());
    terminal.err().println(lead(causes) + summary + " (" + build.millis() + " ms)");
  }

  private String success(Rebuild build, OutputWriter.Changes written) {
    int warnings = build.diagnostics().size();
    String out = terminal.show(build.compilation().target().folder());
    return BuildOutput.summary(out, build.compilation().files().size(), written)
        + (warnings == 0 ? "" : " " + Plural.count(warnings, "warning") + ".");
  }

  private static String lead(List<String> causes) {
    if (causes.isEmpty()) {
      return "";
    }
    String first = causes.get(0).replaceAll("\\p{Cc}", "?");
    return first + (causes.size() == 1 ? "" : " and " + (causes.size() - 1) + " more") + ": ";
  }
}
