package dev.kitsmith.internal.export;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.export.TailwindVariables.Variable;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The rules by which themes reach Tailwind's classes. */
final class TailwindThemes {
  /**
   * Tailwind's own variables that a token of another kind may be named like, as a colour text.base
   * is.
   */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "--(text|container|shadow|radius|blur)-(\\d?x[sl]|sm|md|lg|base)|--font-(sans|serif|mono)");

  private final ExportInput input;
  private final TailwindVariables variables;

  /** The variables that some theme changes, by name. */
  private final Map<String, Variable> themed = new LinkedHashMap<>();

  private TailwindThemes(ExportInput input, TailwindVariables variables) {
    this.input = input;
    this.variables = variables;
  }

  static List<CssNode> rules(ExportInput input, TailwindVariables variables) {
    TailwindThemes themes = new TailwindThemes(input, variables);
    List<CssNode> switched = new ArrayList<>();
    for (Theme theme : input.themes()) {
      List<CssNode> changes = themes.changes(input.in(theme));
      if (theme.trigger().hasSwitch()) {
        switched.addAll(theme.trigger().rules(changes, CustomProperties.ROOT));
      }
    }
    List<CssNode> rules = themes.themed.isEmpty() ? new ArrayList<>() : themes.defaults();
    rules.addAll(switched);
    return rules;
  }

  private List<CssNode> changes(ExportInput theme) {
    List<CssNode> changes = new ArrayList<>();
    for (Variable base : variables.all()) {
      Token token = theme.tokens().find(base.token().name());
      if (token == null || base.isInQueries()) {
        continue;
      }
      String value = variables.value(new Variable(base.name(), token, base.namespace()), theme);
      if (!value.equals(variables.value(base, input))
          || !token.value().css().equals(base.token().value().css())) {
        changes.add(new Declaration(base.name(), value));
        themed.put(base.name(), base);
      }
    }
    return changes;
  }

  /**
   * Tailwind copies a shadow's value into its class, and renames variables under its own {@code
   * prefix()}. An inline reference makes a class read the very variable that themes set.
   */
  private List<CssNode> defaults() {
    List<CssNode> references = new ArrayList<>();
    List<CssNode> values = new ArrayList<>();
    CustomProperties properties = input.properties();
    for (Variable variable : themed.values()) {
      if (variable.namespace() != null) {
        references.add(new Declaration(variable.name(), "var(" + variable.name() + ")"));
        // Following the token's own property lets a theme's stylesheet reach the class too.
        String property = properties.name(variable.token());
        String value = variables.value(variable, input);
        boolean follows =
            !property.equals(variable.name()) && !meansSomethingElse(property, variable);
        values.add(
            new Declaration(
                variable.name(), follows ? "var(" + property + ", " + value + ")" : value));
      }
    }
    return new ArrayList<>(
        List.of(
            new AtRule("theme", "inline reference", references),
            new AtRule("layer", "theme", List.of(new Rule(":root, :host", values)))));
  }

  private boolean meansSomethingElse(String name, Variable variable) {
    Variable other = variables.named(name);
    return other == null
        ? BUILT_IN.matcher(name).matches()
        : !other.token().name().equals(variable.token().name());
  }
}
