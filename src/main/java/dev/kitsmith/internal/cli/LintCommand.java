package dev.kitsmith.internal.cli;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.lint.Linter;
import dev.kitsmith.internal.report.Plural;
import java.nio.file.Path;
import java.util.List;

/** {@code kitsmith lint}. */
final class LintCommand implements Command {
  private static final Option ALSO =
      new Option("--also", "PATH", "a site's own CSS, Sass or templates; may be repeated");
  private static final Option FIX =
      Option.flag("--fix", "apply the fixes that keep every computed value");
  private static final Option FORMAT =
      new Option("--format", "NAME", "text, json or sarif", "text", "json", "sarif");

  private enum Style {
    TEXT,
    JSON,
    SARIF
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
        "lint",
        List.of("[DIR]"),
        "Find what is probably wrong in styles, templates and tokens",
        List.of(ALSO, FIX, FORMAT, Option.NO_CACHE, Option.STRICT, Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    boolean json = arguments.has(Option.JSON);
    Style style =
        arguments.read(
            FORMAT, node -> node.asChoice(Style.values()), json ? Style.JSON : Style.TEXT);
    if (json && style != Style.JSON) {
      throw arguments.wrong("--json and --format ask for different formats");
    }
    List<Path> also = arguments.all(ALSO).stream().map(arguments::resolve).toList();
    Linter.Report report =
        Linter.lint(
            new Linter.Options(arguments.path(0), also, arguments.has(FIX)),
            BuildOutput.cache(arguments).store());

    List<Diagnostic> diagnostics =
        style == Style.TEXT
            ? report.diagnostics().stream().map(LintCommand::withRule).toList()
            : report.diagnostics();
    CommandResult result =
        new CommandResult(terminal, style == Style.JSON, arguments.has(Option.STRICT), diagnostics);
    if (style == Style.SARIF) {
      terminal.out().print(Json.pretty(Sarif.log(diagnostics, terminal.folder())));
      return result.failed() ? Main.FAULT : Main.SUCCESS;
    }
    return result.finish(
        Json.object("changed", report.fixed().stream().map(terminal::show).toList()),
        summary(report, arguments.has(FIX)));
  }

  /** People need the rule's name to set its level, or to silence it. */
  private static Diagnostic withRule(Diagnostic of) {
    return new Diagnostic(
        of.severity(),
        of.code(),
        of.message() + " [" + of.code() + "]",
        of.file(),
        of.span(),
        of.notes());
  }

  private static String summary(Linter.Report report, boolean fixing) {
    String found =
        report.diagnostics().isEmpty()
            ? "No findings."
            : Plural.count(report.diagnostics().size(), "finding") + ".";
    if (report.fixes() == 0) {
      return found;
    }
    return fixing
        ? "Fixed "
            + report.fixes()
            + " in "
            + Plural.count(report.fixed().size(), "file")
            + ". "
            + found
        : found + " --fix would mend " + report.fixes() + ".";
  }
}
