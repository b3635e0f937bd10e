package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.OutputWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a compilation to its folder, or with {@code --check} compares the two, and reports. */
final class BuildOutput {
  private BuildOutput() {}

  static int deliver(Compilation compilation, Arguments arguments, Terminal terminal) {
    CommandResult outcome = new CommandResult(arguments, terminal, compilation.diagnostics());
    if (outcome.failed()) {
      return outcome.finish(Map.of(), "");
    }
    Path folder = compilation.target().folder();
    OutputWriter.Changes changes;
    if (arguments.has(Option.CHECK)) {
      changes = OutputWriter.compare(compilation);
      changes.faults(folder).forEach(outcome::add);
    } else {
      changes =
          OutputWriter.write(compilation, arguments.has(Option.FORCE), outcome::add).orElse(null);
      if (changes == null) {
        return outcome.finish(Map.of(), "");
      }
    }
    return outcome.finish(
        result(compilation, changes, terminal),
        summary(terminal.show(folder), compilation.files().size(), changes));
  }

  /** What {@code --json} says of a compilation that was delivered. */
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
      return out + " is up to date: " + Reporter.count(files, "file") + ".";
    }
    int same = files - changes.changed().size();
    return "Wrote "
        + Reporter.count(changes.changed().size(), "file")
        + (" to " + out)
        + (same == 0 ? "" : ", " + same + " unchanged")
        + (changes.stale().isEmpty() ? "" : ", " + changes.stale().size() + " removed")
        + ".";
  }
}
