package dev.kitsmith.internal.tokens.shape;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.NameStyle;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Says how resolved tokens are written. Font sets and the grid keep their own form.
 *
 * @param selector that of the rule that sets the properties
 * @param composites the form of each type for which one is asked
 * @param replaced the groups that {@code names} replaces, with their places
 */
public record Shape(
    TokenFilter filter,
    NameStyle names,
    List<UnitRule> units,
    String selector,
    Map<TokenType, CompositeForm> composites,
    List<TokenPattern> replaced) {
  public static final Shape PLAIN =
      new Shape(
          TokenFilter.ALL,
          NameStyle.DEFAULT,
          List.of(),
          CustomProperties.ROOT,
          Map.of(),
          List.of());

  /** This shape, with each key that a setting has in place of its own. */
  public Shape with(Node.Mapping setting, Diagnostics diagnostics) {
    setting.allowOnly(
        List.of("only", "except", "names", "units", "selector", "composites"), diagnostics);
    return new Shape(
        filter.with(setting, diagnostics),
        setting.read("names", node -> readNames(node, diagnostics), names, diagnostics),
        setting.has("units")
            ? setting.readAll("units", node -> UnitRule.read(node, diagnostics), diagnostics)
            : units,
        setting.read(
            "selector",
            node -> Theme.Trigger.selectorOr(CustomProperties.ROOT, node, diagnostics),
            selector,
            diagnostics),
        setting.read(
            "composites", node -> CompositeForm.read(node, diagnostics), composites, diagnostics),
        setting.has("names") ? replacedGroups(setting.require("names")) : replaced);
  }

  private static List<TokenPattern> replacedGroups(Node names) {
    return names instanceof Node.Mapping parts
            && parts.get("replace") instanceof Node.Mapping groups
        ? groups.entries().stream()
            .map(group -> new TokenPattern(group.key(), null, group.keySpan()))
            .toList()
        : List.of();
  }

  /** Warns of each pattern that picks no token under any theme, since it is probably mistyped. */
  public void checkPatterns(Tokens tokens, List<Theme> themes, Diagnostics diagnostics) {
    List<TokenPattern> patterns = new ArrayList<>(replaced);
    patterns.addAll(filter.patterns());
    units.forEach(rule -> patterns.addAll(rule.tokens().patterns()));
    for (TokenPattern pattern : patterns) {
      if (pattern.span() != null
          && !tokens.hasErrorsAt(pattern.path())
          && tokens.all().stream().noneMatch(pattern::matches)
          && themes.stream()
              .flatMap(theme -> theme.tokens().all().stream())
              .noneMatch(pattern::matches)) {
        diagnostics.add(
            Code.NO_MATCH.warning(pattern.span().text() + " matches no token").at(pattern.span()));
      }
    }
  }

  private static NameStyle readNames(Node node, Diagnostics diagnostics) {
    Node.Mapping names =
        node instanceof Node.Scalar && !node.isNull()
            ? new Node.Mapping(List.of(), node.span()).with("case", node)
            : node.asMapping()
                .allowOnly(
                    List.of("case", "separator", "replace", "omit", "unprefixed"), diagnostics);
    Map<String, String> replacements = new LinkedHashMap<>();
    for (Node.Entry group : names.section("replace", diagnostics).entries()) {
      replacements.put(group.key(), group.value().isNull() ? "" : group.value().asText());
    }
    return new NameStyle(
        names.read(
            "case", letters -> letters.asChoice(NameStyle.Case.values()), NameStyle.Case.KITSMITH),
        names.read("separator", Shape::readSeparator, "-"),
        replacements,
        names.readAll("omit", Node::asText, diagnostics),
        names.readAll("unprefixed", Node::asText, diagnostics));
  }

  private static String readSeparator(Node node) {
    if (!node.asText().matches("[-_]+")) {
      throw node.expected("hyphens or underscores");
    }
    return node.asText();
  }

  public Shape withUsualComposites() {
    return new Shape(filter, names, units, selector, Map.of(), replaced);
  }

  /** The tokens as they are to be written. Any earlier shape of theirs is undone first. */
  public Tokens apply(Tokens resolved) {
    Tokens tokens = resolved.unshaped();
    if (!composites.isEmpty()) {
      tokens = CompositeWriter.apply(tokens, composites);
    }
    if (!units.isEmpty()) {
      tokens = UnitConverter.convert(tokens, units);
    }
    if (filter.only().isEmpty() && filter.except().isEmpty() && names.isDefault()) {
      return tokens;
    }
    Map<String, Token> shaped = new LinkedHashMap<>();
    for (Token token : tokens.all()) {
      Token named = token.named(names);
      shaped.put(
          token.name(), token.structural() || filter.accepts(token) ? named : named.hidden());
    }
    return tokens.with(shaped);
  }

  public List<Theme> apply(List<Theme> themes) {
    List<Theme> shaped = new ArrayList<>();
    themes.forEach(theme -> shaped.add(theme.map(this::apply)));
    return List.copyOf(shaped);
  }
}
