package dev.kitsmith.internal.export;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Comment;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.grid.Breakpoint;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Tailwind 4 theme. Tokens that no utility could use follow it as plain custom properties. */
final class TailwindFormat {
  private final ExportInput input;
  private final Diagnostics diagnostics;
  private final Map<String, String> variables;

  private TailwindFormat(ExportInput input, Diagnostics diagnostics) {
    this.input = input;
    this.diagnostics = diagnostics;
    this.variables = variables(input.exported(), input.options().prefix(), diagnostics);
  }

  static List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    String css = Emitter.emit(new TailwindFormat(input, diagnostics).rules(), input.minify());
    return List.of(new ExportFile("tokens.tailwind.css", css));
  }

  private List<CssNode> rules() {
    List<CssNode> theme = new ArrayList<>();
    List<CssNode> root = new ArrayList<>();
    Map<String, Token> byVariable = new HashMap<>();
    for (Token token : input.exported()) {
      Namespace namespace = namespace(token);
      List<CssNode> block = namespace == null ? root : theme;
      String variable = requireNonNull(variables.get(token.name()));
      byVariable.put(variable, token);
      String comment = TokenComments.of(token);
      if (!comment.isEmpty()) {
        block.add(new Comment(comment));
      }
      block.add(new Declaration(variable, value(token, namespace)));
    }
    Grid grid = input.grid();
    if (grid != null) {
      grid.breakpoints().forEach(breakpoint -> addBreakpoint(breakpoint, byVariable, theme));
    }
    return List.of(new AtRule("theme", "", theme), new Rule(":root", root));
  }

  /** Tailwind's breakpoints are lower bounds, so the narrowest needs none. */
  private void addBreakpoint(
      Breakpoint breakpoint, Map<String, Token> byVariable, List<CssNode> theme) {
    Quantity min = breakpoint.min();
    if (min == null) {
      return;
    }
    String variable =
        Namespace.BREAKPOINT.variable(prefixed(input.options().prefix(), breakpoint.word()));
    Token existing = byVariable.get(variable);
    if (existing == null) {
      theme.add(new Declaration(variable, min.css()));
    } else if (!existing.value().css().equals(min.css())) {
      diagnostics.add(
          Identifiers.clash(
              existing, "the breakpoint " + breakpoint.name(), breakpoint.span(), variable));
    }
  }

  /**
   * The variable's value. Breakpoints and containers keep no references, since they end up in
   * queries, where {@code var()} does not work.
   */
  private String value(Token token, @Nullable Namespace namespace) {
    if (Namespace.BREAKPOINT.equals(namespace) || Namespace.CONTAINER.equals(namespace)) {
      return token.value().css();
    }
    LinkedValue linked = LinkedValue.of(token, input);
    return linked.rewrite(
        linked.value().css(), text -> text, target -> "var(" + variables.get(target.name()) + ")");
  }

  private static @Nullable Namespace namespace(Token token) {
    return token.value().css().isEmpty()
        ? null
        : Namespace.of(token, Identifiers.words("", token.path(), true));
  }

  /**
   * Each token's variable. The namespace's phrase is dropped from a name unless that causes a
   * clash, as it would for {@code color.red} and {@code red}.
   */
  private static Map<String, String> variables(
      List<Token> tokens, String prefix, Diagnostics diagnostics) {
    Map<String, Integer> counts = new HashMap<>();
    tokens.forEach(token -> counts.merge(variable(prefix, token, true), 1, Integer::sum));
    return Identifiers.distinct(
        tokens,
        token ->
            variable(prefix, token, counts.getOrDefault(variable(prefix, token, true), 0) == 1),
        diagnostics);
  }

  private static String variable(String prefix, Token token, boolean shortened) {
    Namespace namespace = namespace(token);
    if (namespace == null) {
      return Names.property(prefix, token.path());
    }
    String words = Identifiers.words("", token.path(), true);
    String key = shortened ? namespace.strip(words) : words;
    // Tailwind's class p-0.5 reads the variable --spacing-0_5.
    boolean decimal = token.path().key().matches("\\d+\\.\\d+");
    return namespace.variable(
        prefixed(prefix, decimal ? key.replaceFirst("-(?=\\d+$)", "_") : key));
  }

  private static String prefixed(String prefix, String key) {
    return Names.kebab(prefix) + (prefix.isEmpty() || key.isEmpty() ? "" : "-") + key;
  }
}
