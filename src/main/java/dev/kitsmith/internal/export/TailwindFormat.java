package dev.kitsmith.internal.export;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Comment;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.export.TailwindVariables.Variable;
import dev.kitsmith.internal.grid.Breakpoint;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A Tailwind 4 theme. Tokens that no utility could use follow it as plain custom properties. */
final class TailwindFormat {
  /** The keys of Tailwind's own {@code --container-*}. */
  private static final Pattern CONTAINER_KEY = Pattern.compile("[23]?xs|sm|md|lg|[2-7]?xl");

  private final ExportInput input;
  private final Diagnostics diagnostics;
  private final TailwindVariables variables;

  private TailwindFormat(ExportInput input, Diagnostics diagnostics) {
    this.input = input;
    this.diagnostics = diagnostics;
    this.variables = new TailwindVariables(input, diagnostics);
  }

  static List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    String css = Emitter.emit(new TailwindFormat(input, diagnostics).rules(), input.minify());
    return List.of(new ExportFile("tokens.tailwind.css", css));
  }

  private List<CssNode> rules() {
    List<CssNode> theme = new ArrayList<>();
    List<CssNode> kept = new ArrayList<>();
    List<CssNode> root = new ArrayList<>();
    for (Variable variable : variables.all()) {
      List<CssNode> block =
          variable.namespace() == null ? root : isAlwaysWritten(variable) ? kept : theme;
      String comment = TokenComments.of(variable.token());
      if (!comment.isEmpty()) {
        block.add(new Comment(comment));
      }
      block.add(new Declaration(variable.name(), variables.value(variable, input)));
    }
    variables.all().forEach(variable -> keepMaxWidth(variable, theme));
    Grid grid = input.grid();
    if (grid != null) {
      grid.breakpoints().forEach(breakpoint -> addBreakpoint(breakpoint, theme));
    }
    List<CssNode> rules = new ArrayList<>(List.of(new AtRule("theme", "", theme)));
    if (!kept.isEmpty()) {
      rules.add(new AtRule("theme", "static", kept));
    }
    rules.add(new Rule(":root", root));
    rules.addAll(TailwindThemes.rules(input, variables));
    return rules;
  }

  /**
   * Tailwind drops the theme variables that it sees no use of. An untyped colour function is also
   * promised as a plain property, which stylesheets that Tailwind never sees may use.
   */
  private static boolean isAlwaysWritten(Variable variable) {
    return variable.token().type() == null && Namespace.isColorFunction(variable.token().value());
  }

  /**
   * The class {@code max-w-xl} reads the first of {@code --max-width-xl}, {@code --spacing-xl} and
   * {@code --container-xl}, so a spacing would take the place of the container's width.
   */
  private void keepMaxWidth(Variable variable, List<CssNode> theme) {
    if (!variable.name().startsWith("--spacing-")) {
      return;
    }
    String key = variable.name().substring("--spacing-".length());
    String container = "--container-" + key;
    if (CONTAINER_KEY.matcher(key).matches() || variables.named(container) != null) {
      String fallback = variable.token().value().css();
      theme.add(
          new Declaration("--max-width-" + key, "--theme(" + container + ", " + fallback + ")"));
    }
  }

  /** Tailwind's breakpoints are lower bounds, so the narrowest needs none. */
  private void addBreakpoint(Breakpoint breakpoint, List<CssNode> theme) {
    Quantity min = breakpoint.min();
    if (min == null) {
      return;
    }
    String name = variables.name(Namespace.BREAKPOINT, breakpoint.word());
    String width = TailwindVariables.inRem(min);
    Variable existing = variables.named(name);
    if (existing == null) {
      theme.add(new Declaration(name, width));
    } else if (!variables.value(existing, input).equals(width)) {
      diagnostics.add(
          Identifiers.clash(
              existing.token(), "the breakpoint " + breakpoint.name(), breakpoint.span(), name));
    }
  }
}
