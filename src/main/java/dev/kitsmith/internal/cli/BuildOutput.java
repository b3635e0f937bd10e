package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.pipeline.BuildCache;
import dev.kitsmith.internal.pipeline.BuildResult;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.OutputWriter;
import dev.kitsmith.internal.pipeline.WriteOptions;
import dev.kitsmith.internal.report.Plural;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reports what a build wrote or, with {@code --check}, what it found out of date. */
final class BuildOutput {
  private BuildOutput() {}

  static BuildCache cache(Arguments arguments) {
    return arguments.has(Option.NO_CACHE) ? BuildCache.NONE : BuildCache.ofUser();
  }

  static WriteOptions writeOptions(Arguments arguments) {
    WriteOptions.Mode writing =
        arguments.has(Option.FORCE) ? WriteOptions.Mode.FORCE : WriteOptions.Mode.WRITE;
    return new WriteOptions(
        arguments.has(Option.CHECK) ? WriteOptions.Mode.CHECK : writing,
        arguments.has(Option.STRICT));
  }

  static void printTimings(BuildResult build, Arguments arguments, Terminal terminal) {
    if (arguments.has(Option.TIMINGS)) {
      terminal.err().print(build.timings().text());
    }
  }

  /** Returns the exit code. */
  static int report(BuildResult build, Arguments arguments, Terminal terminal) {
    printTimings(build, arguments, terminal);
    CommandResult outcome = new CommandResult(arguments, terminal, build.diagnostics());
    OutputWriter.Changes changes = build.changes();
    if (changes == null) {
      return outcome.finish(Map.of(), "");
    }
    Compilation compilation = build.compilation();
    Path folder = compilation.target().folder();
    return outcome.finish(
        result(compilation, changes, terminal),
        summary(terminal.show(folder), compilation.files().size(), changes));
  }

  /** What {@code --json} says of a compilation that was written or checked. */
  static Map<String, Object> result(
      Compilation compilation, OutputWriter.Changes changes, Terminal terminal) {
    List<String> files = new ArrayList<>();
    compilation.files().forEach(file -> files.add(file.path()));
    String out = terminal.show(compilation.target().folder());
    return Json.object(
        "out", out, "files", files, "changed", changes.changed(), "stale", changes.stale());
  }

  static String summary(String out, int files, OutputWriter.Changes changes) {
    if (changes.isEmpty()) {
      return out + " is up to date: " + Plural.count(files, "file") + ".";
    }
    int same = files - changes.changed().size();
    return "Wrote "
        + Plural.count(changes.changed().size(), "file")
        + (" to " + out)
        + (same == 0 ? "" : ", " + same + " unchanged")
        + (changes.stale().isEmpty() ? "" : ", " + changes.stale().size() + " removed")
        + ".";
  }
}
