package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.migrate.Comparison;
import dev.kitsmith.internal.migrate.Comparison.Difference;
import dev.kitsmith.internal.migrate.Migration;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Where;
import dev.kitsmith.internal.tokens.Token;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code kitsmith migrate}. */
final class MigrateCommand implements Command {
  private static final Option TOKENS =
      new Option("--tokens", "PATH", "a file or folder of token sources; may be repeated");
  private static final Option AGAINST =
      new Option("--against", "FILE", "the CSS that you ship today; may be repeated");
  private static final int LONGEST_VALUE = 100;

  @Override
  public Syntax syntax() {
    return new Syntax(
        "migrate",
        List.of("[DIR]"),
        "Write the kitsmith.yaml that reproduces another token tool's CSS, and compare the two",
        List.of(TOKENS, AGAINST, Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    List<Path> tokens = arguments.all(TOKENS).stream().map(arguments::resolve).toList();
    List<Path> against = arguments.all(AGAINST).stream().map(arguments::resolve).toList();
    Diagnostics diagnostics = new Diagnostics();
    Migration.Result result =
        diagnostics
            .attempt(() -> Migration.run(arguments.path(0), tokens, against, diagnostics))
            .orElse(null);
    CommandResult outcome = new CommandResult(arguments, terminal, diagnostics.sorted());
    if (result == null) {
      return outcome.finish(Map.of(), "");
    }
    Comparison comparison = result.comparison();
    if (comparison != null && !comparison.differences().isEmpty()) {
      outcome.add(
          Code.CSS_DIFFERS.error(
              "the kit does not give "
                  + count(comparison.differences().size())
                  + " of the shipped properties as they are"));
    }
    if (!arguments.has(Option.JSON)) {
      print(result, terminal);
    }
    return outcome.finish(json(result, terminal), "Next, kitsmith build writes the CSS into out/.");
  }

  private static void print(Migration.Result result, Terminal terminal) {
    StringBuilder text = new StringBuilder();
    if (result.config() != null) {
      text.append("read  " + terminal.show(result.config()) + "\n");
    }
    text.append("wrote " + terminal.show(result.settings()) + "\n");
    Comparison comparison = result.comparison();
    if (comparison != null) {
      comparison.differences().forEach(difference -> text.append(describe(difference, terminal)));
      if (!comparison.extra().isEmpty()) {
        text.append("\nOnly Kitsmith writes " + Where.list(comparison.extra(), "name") + ".\n");
      }
      text.append(
          "\n"
              + count(same(comparison))
              + " of "
              + count(comparison.total())
              + " properties are the same.\n");
    }
    terminal.out().print(text);
    terminal.out().flush();
  }

  private static String describe(Difference difference, Terminal terminal) {
    Token token = difference.token();
    return ("\n"
            + difference.property()
            + (difference.rule().isEmpty() ? "" : " under " + shortened(difference.rule())))
        + (": " + difference.cause().words() + "\n")
        + ("  shipped  " + shortened(difference.shipped()) + "\n")
        + (difference.built() == null ? "" : "  built    " + shortened(difference.built()) + "\n")
        + (token == null
            ? ""
            : "  token    "
                + token.name()
                + ", "
                + terminal.show(token.span().file())
                + ":"
                + token.span().line()
                + "\n");
  }

  private static String shortened(String css) {
    String line = css.replaceAll("[\\s\\p{Cc}]+", " ");
    return line.length() > LONGEST_VALUE ? line.substring(0, LONGEST_VALUE) + "..." : line;
  }

  private static Map<String, Object> json(Migration.Result result, Terminal terminal) {
    Map<String, Object> json = Json.object("written", terminal.show(result.settings()));
    Comparison comparison = result.comparison();
    if (comparison != null) {
      json.putAll(
          Json.object(
              "total", comparison.total(),
              "same", same(comparison),
              "different", comparison.differences().size(),
              "extra", comparison.extra(),
              "differences", comparison.differences().stream().map(MigrateCommand::json).toList()));
    }
    return json;
  }

  private static Map<String, Object> json(Difference difference) {
    return Json.object(
        "property", difference.property(),
        "rule", difference.rule().isEmpty() ? null : difference.rule(),
        "shipped", difference.shipped(),
        "built", difference.built(),
        "cause", difference.cause().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        "token", difference.token() == null ? null : difference.token().name());
  }

  private static int same(Comparison comparison) {
    return comparison.total() - comparison.differences().size();
  }

  private static String count(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
