package dev.kitsmith.internal.cli;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.inspect.Explainer;
import dev.kitsmith.internal.inspect.Explanation;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Plural;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code kitsmith explain}. */
final class ExplainCommand implements Command {
  private static final Option PROJECT =
      new Option("--project", "NAME", "only this project; may be repeated");
  private static final Option THEME = new Option("--theme", "NAME", "the tokens under this theme");
  private static final int MOST_ERRORS_NAMED = 3;

  @Override
  public Syntax syntax() {
    return new Syntax(
        "explain",
        List.of("NAME", "[DIR]"),
        "Show where a token or a class comes from, and what uses it",
        List.of(PROJECT, THEME, Option.NO_CACHE, Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Explainer.Question question =
        new Explainer.Question(
            arguments.operands().get(0),
            arguments.all(PROJECT),
            arguments.value(THEME).orElse(null));
    Diagnostics diagnostics = new Diagnostics();
    Optional<Explanation> explanation =
        diagnostics.attempt(
            () ->
                Explainer.explain(
                    arguments.path(1),
                    question,
                    terminal::show,
                    BuildOutput.cache(arguments).store(),
                    diagnostics));
    List<Diagnostic> errors = diagnostics.sorted().stream().filter(Diagnostic::isError).toList();
    if (explanation.isEmpty()) {
      return new CommandResult(arguments, terminal, errors).finish(Map.of(), "");
    }
    if (!arguments.has(Option.JSON)) {
      terminal.out().print(explanation.get().text());
    }
    return new CommandResult(
            arguments, terminal, errors.isEmpty() ? List.of() : List.of(caution(errors)))
        .finish(Json.object("results", explanation.get().json()), "");
  }

  /** A broken kit is when an explanation is most wanted, so its errors do not fail the command. */
  private static Diagnostic caution(List<Diagnostic> errors) {
    Diagnostic warning =
        Code.KIT_ERRORS.warning(
            "the kit has " + Plural.count(errors.size(), "error") + ", so this may be incomplete");
    for (Diagnostic error : errors.subList(0, Math.min(errors.size(), MOST_ERRORS_NAMED))) {
      warning = warning.withNote(error.message(), error.span());
    }
    return warning;
  }
}
