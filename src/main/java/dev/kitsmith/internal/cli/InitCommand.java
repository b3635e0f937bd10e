package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Plural;
import dev.kitsmith.internal.starter.Brand;
import dev.kitsmith.internal.starter.InitPlan;
import dev.kitsmith.internal.starter.NewProject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code kitsmith init}. */
final class InitCommand implements Command {
  private static final Option FULL = Option.flag("--full", "write the whole sample kit");
  private static final Option PROJECT =
      new Option("--project", "NAME", "add a site of this name to the kit");
  private static final Option BRAND =
      new Option("--brand", Option.COLOR, "the new kit's or site's colour, such as '#c2203b'");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "init",
        List.of("[DIR]"),
        "Write a small kit to start from, or add a site to one; no file is overwritten",
        List.of(FULL, PROJECT, BRAND, Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Path folder = arguments.path(0);
    Diagnostics diagnostics = new Diagnostics();
    InitPlan.Result result =
        diagnostics
            .attempt(() -> plan(arguments, folder).write(diagnostics))
            .orElse(new InitPlan.Result(List.of(), List.of()));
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

  private static InitPlan plan(Arguments arguments, Path folder) {
    Brand brand =
        arguments
            .read(BRAND, node -> Optional.of(Brand.read(node)), Optional.<Brand>empty())
            .orElse(null);
    String project = arguments.read(PROJECT, NewProject::readName, "");
    return project.isEmpty()
        ? InitPlan.kit(folder, arguments.has(FULL), brand)
        : InitPlan.project(folder, arguments.has(FULL), new NewProject(project, brand));
  }

  private static String summary(InitPlan.Result result) {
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
