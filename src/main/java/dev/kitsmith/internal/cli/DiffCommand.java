package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.inspect.Differ;
import dev.kitsmith.internal.inspect.Difference;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Plural;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code kitsmith diff}. */
final class DiffCommand implements Command {
  private static final Option FORMAT =
      new Option(
          "--format", "NAME", "text, markdown, json or html", "text", "markdown", "json", "html");
  private static final Option PROJECT =
      new Option("--project", "NAME", "only this project; may be repeated");
  private static final Option FAIL =
      Option.flag("--fail-on-breaking", "exit with 1 if a change is breaking");

  private enum Style {
    TEXT(Differ.Looks.NEVER),
    MARKDOWN(Differ.Looks.NEVER),
    JSON(Differ.Looks.IF_POSSIBLE),
    HTML(Differ.Looks.ALWAYS);

    final Differ.Looks looks;

    Style(Differ.Looks looks) {
      this.looks = looks;
    }
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
        "diff",
        List.of("OLD_DIR", "NEW_DIR"),
        "Show what a change to a kit does to each project",
        List.of(FORMAT, PROJECT, FAIL, Option.NO_CACHE, Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Style style = style(arguments);
    Diagnostics messages = new Diagnostics();
    Optional<Difference> found =
        Differ.diff(
            arguments.path(0),
            arguments.path(1),
            arguments.all(PROJECT),
            style.looks,
            BuildOutput.cache(arguments).store(),
            messages);
    CommandResult result =
        new CommandResult(terminal, style == Style.JSON, false, messages.sorted());
    arguments.takeWarnings().forEach(result::add);
    if (found.isEmpty()) {
      return result.finish(Map.of(), "");
    }
    Difference difference = found.get();
    terminal
        .out()
        .print(
            switch (style) {
              case TEXT -> difference.text();
              case MARKDOWN -> difference.markdown();
              case HTML -> difference.html();
              case JSON -> "";
            });
    if (arguments.has(FAIL) && difference.breaking() > 0) {
      result.add(
          Code.BREAKING_CHANGE.error(
              "found " + Plural.count(difference.breaking(), "breaking change")));
    }
    List<?> blocks = difference.blocks();
    return result.finish(
        Json.object("changes", difference.json(), "blocks", blocks.isEmpty() ? null : blocks), "");
  }

  private static Style style(Arguments arguments) {
    boolean json = arguments.has(Option.JSON);
    Style style =
        arguments.read(
            FORMAT, node -> node.asChoice(Style.values()), json ? Style.JSON : Style.TEXT);
    if (json && style != Style.JSON) {
      throw arguments.wrong("--json and --format ask for different formats");
    }
    return style;
  }
}
