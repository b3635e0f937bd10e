package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Plural;
import dev.kitsmith.internal.starter.Starter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** {@code kitsmith init}. */
final class InitCommand implements Command {
  private static final Option FULL = Option.flag("--full", "write the whole sample kit");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "init",
        List.of("[DIR]"),
        "Write a small kit to start from, keeping any file that exists",
        List.of(FULL, Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Path folder = arguments.path(0);
    Diagnostics diagnostics = new Diagnostics();
    Starter starter = arguments.has(FULL) ? Starter.full() : Starter.small();
    Starter.Result result = starter.writeTo(folder, diagnostics);
    if (!arguments.has(Option.JSON)) {
      for (String path : result.written()) {
        terminal.out().println("wrote " + terminal.show(folder.resolve(path)));
      }
      for (String path : result.kept()) {
        terminal.out().println("kept  " + terminal.show(folder.resolve(path)));
      }
    }
    String shown = terminal.show(folder);
    return new CommandResult(arguments, terminal, diagnostics.sorted())
        .finish(
            Json.object("folder", shown, "written", result.written(), "kept", result.kept()),
            summary(result) + nextSteps(shown));
  }

  private static String summary(Starter.Result result) {
    int kept = result.kept().size();
    return ("\nWrote " + Plural.count(result.written().size(), "file"))
        + (kept == 0 ? "." : " and kept " + kept + " that already existed.");
  }

  private static String nextSteps(String folder) {
    String operand = folder.equals(".") ? "" : " " + asOperand(folder);
    return " Next:\n"
        + ("  kitsmith build" + operand + "    # compile it into out/\n")
        + ("  kitsmith serve" + operand + "    # see it in a browser as you edit");
  }

  /** The folder as it can be pasted into a shell. Only double quotes also work in cmd. */
  private static String asOperand(String folder) {
    String path = folder.startsWith("-") ? "./" + folder : folder;
    if (path.chars().allMatch(c -> Character.isLetterOrDigit(c) || "-_./".indexOf(c) >= 0)) {
      return path;
    }
    return File.separatorChar == '\\' ? '"' + path + '"' : Shell.quote(path);
  }
}
