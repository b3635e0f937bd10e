package dev.kitsmith.internal.migrate;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Plural;
import dev.kitsmith.internal.tokens.CustomProperties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The custom properties that a team ships, sorted into those that always hold and those of each
 * theme.
 */
record ShippedCss(Scope base, List<Scope> themes) {
  private static final String DARK = "(prefers-color-scheme: dark)";

  static ShippedCss read(List<Path> files, Inputs inputs, Diagnostics diagnostics) {
    List<Scope> rules = new ArrayList<>();
    List<CssNode> conditional = new ArrayList<>();
    String darkSelector = "";
    for (Path file : files) {
      RuleCollector collector = new RuleCollector(file, conditional);
      collector.collect(CssParser.parse(inputs.text(file)), "", "");
      if (collector.rules.isEmpty()) {
        throw new Fault(Code.NOT_COMPARED.error("this file sets no custom property").in(file));
      }
      rules.addAll(collector.rules.values());
      darkSelector = darkSelector.isEmpty() ? collector.darkSelector : darkSelector;
    }
    conditional.stream()
        .findFirst()
        .map(CssNode::origin)
        .ifPresent(
            first ->
                diagnostics.add(
                    Code.NOT_COMPARED
                        .warning(
                            "tokens cannot give the properties of "
                                + Plural.count(conditional.size(), "conditional rule")
                                + " such as this one, so they are not compared")
                        .at(first)));
    return sort(rules, darkSelector, diagnostics);
  }

  /** Finds each rule that sets properties, with the media query around it. */
  private static final class RuleCollector {
    final Path file;
    final List<CssNode> conditional;
    final Map<List<String>, Scope> rules = new LinkedHashMap<>();
    String darkSelector = "";

    RuleCollector(Path file, List<CssNode> conditional) {
      this.file = file;
      this.conditional = conditional;
    }

    void collect(List<? extends CssNode> nodes, String selector, String media) {
      for (CssNode node : nodes) {
        if (node instanceof Declaration declaration) {
          add(declaration, selector.isEmpty() ? CustomProperties.ROOT : selector, media);
        } else if (node instanceof CssNode.Rule rule) {
          collect(rule.children(), String.join(", ", rule.selectors()), media);
        } else if (node instanceof CssNode.AtRule rule) {
          if (rule.is("layer") || rule.is("theme")) {
            collect(rule.body(), selector, media);
          } else if (rule.is("media")) {
            collect(rule.body(), selector, both(media, rule.prelude()));
          } else if (!Scope.propertiesIn(rule.body()).isEmpty()) {
            conditional.add(rule);
          }
        }
      }
    }

    /** What a wide-gamut screen gets is the colour itself, and the others are fallbacks for it. */
    private static String both(String outer, String inner) {
      return Stream.of((outer + " and " + inner).split(" and ", -1))
          .filter(condition -> !condition.isEmpty() && !condition.contains("color-gamut"))
          .collect(Collectors.joining(" and "));
    }

    private void add(Declaration declaration, String selector, String media) {
      if (declaration.property().startsWith("--")) {
        rules
            .computeIfAbsent(
                List.of(selector, media),
                unused -> new Scope(selector, media, file, new LinkedHashMap<>(), null))
            .declared()
            .put(Css.unescape(declaration.property()), declaration);
      } else if (declaration.property().equals("color-scheme")
          && declaration.value().strip().equals("dark")
          && media.isEmpty()) {
        darkSelector = selector;
      }
    }
  }

  /** A rule belongs to the base if it always holds and most of its properties are new there. */
  private static ShippedCss sort(List<Scope> rules, String darkSelector, Diagnostics diagnostics) {
    List<Scope> ordered = new ArrayList<>(rules);
    ordered.sort(Comparator.comparingInt(ShippedCss::rank));
    Map<String, Declaration> always = new LinkedHashMap<>();
    Set<String> selectors = new LinkedHashSet<>();
    List<Scope> others = new ArrayList<>();
    for (Scope rule : ordered) {
      if (always.isEmpty()
          || (rule.media().isEmpty() && repeats(rule, always) * 2 < rule.declared().size())) {
        always.putAll(rule.declared());
        selectors.add(rule.selector());
      } else {
        merge(rule, others);
      }
    }
    Scope first = ordered.get(0);
    Map<String, Declaration> dark = splitLightDark(always);
    if (!dark.isEmpty()) {
      others.add(0, new Scope(darkSelector, DARK, first.file(), dark, null));
    }
    Scope base = new Scope(baseSelector(selectors), "", first.file(), always, null);
    return new ShippedCss(base, distinct(others, base, diagnostics));
  }

  /** Rules for the root come first, and those for a dark theme last. */
  private static int rank(Scope rule) {
    boolean dark =
        (rule.selector() + FileNames.of(rule.file()))
            .toLowerCase(Locale.ROOT)
            .matches("(?s)(?!.*light\\W).*dark.*");
    return !rule.media().isEmpty() ? 4 : (dark ? 2 : 0) + (isRoot(rule.selector()) ? 0 : 1);
  }

  private static boolean isRoot(String selectors) {
    return Arrays.stream(selectors.split(",", -1))
        .anyMatch(
            each ->
                Set.of(":root", "html", ":where(html)", ":where(:root)").contains(each.strip()));
  }

  private static long repeats(Scope rule, Map<String, Declaration> earlier) {
    return rule.declared().keySet().stream().filter(earlier::containsKey).count();
  }

  /** One theme may be spread over several files, but two files may also be two themes. */
  private static void merge(Scope rule, List<Scope> themes) {
    for (Scope theme : themes) {
      if (theme.selector().equals(rule.selector())
          && theme.media().equals(rule.media())
          && repeats(rule, theme.declared()) == 0) {
        theme.declared().putAll(rule.declared());
        return;
      }
    }
    themes.add(rule);
  }

  private static String baseSelector(Set<String> selectors) {
    String first = selectors.iterator().next();
    return !isRoot(first)
        ? String.join(", ", selectors)
        : selectors.size() == 1 ? first : CustomProperties.ROOT;
  }

  /** Leaves the light side of each {@code light-dark()}, and returns the dark ones. */
  private static Map<String, Declaration> splitLightDark(Map<String, Declaration> properties) {
    Map<String, Declaration> dark = new LinkedHashMap<>();
    properties.replaceAll(
        (name, declaration) -> {
          CssValue value = CssValue.parse(declaration.value());
          if (value.size() == 1
              && value.get(0) instanceof ComponentValue.Block call
              && call.is(TokenKind.FUNCTION, "light-dark")
              && call.content().splitAtCommas().size() == 2) {
            List<CssValue> sides = call.content().splitAtCommas();
            dark.put(
                name,
                new Declaration(declaration.property(), sides.get(1).text(), declaration.origin()));
            return new Declaration(
                declaration.property(), sides.get(0).text(), declaration.origin());
          }
          return declaration;
        });
    return dark;
  }

  /** A selector and a media query that give the same values are two switches of one theme. */
  private static List<Scope> distinct(List<Scope> rules, Scope base, Diagnostics diagnostics) {
    Map<Map<String, String>, Scope> themes = new LinkedHashMap<>();
    Map<String, String> usual = base.values();
    for (Scope each : rules) {
      Scope rule = each.over(base);
      Map<String, String> values = rule.values();
      Scope twin = themes.get(values);
      if (values.equals(usual)) {
        warnOfRepeat(rule, "the usual values", diagnostics);
      } else if (twin == null) {
        themes.put(values, rule);
      } else if (twin.media().isEmpty() && followsTheSystem(rule)) {
        themes.put(
            values, new Scope(twin.selector(), rule.media(), twin.file(), twin.declared(), base));
      } else {
        warnOfRepeat(rule, "the values of " + twin.describe(), diagnostics);
      }
    }
    return List.copyOf(themes.values());
  }

  /** Whether a rule under a media query holds for any page that has not opted out. */
  static boolean followsTheSystem(Scope rule) {
    return !rule.media().isEmpty()
        && (isRoot(rule.selector().replaceAll(":not\\(.*\\)", ""))
            || rule.selector().equals(rule.below() == null ? "" : rule.below().selector()));
  }

  private static void warnOfRepeat(Scope rule, String values, Diagnostics diagnostics) {
    diagnostics.add(
        Code.NOT_COMPARED
            .warning(
                rule.describe() + " repeats " + values + ", and Kitsmith will write no rule for it")
            .at(requireNonNull(rule.declared().values().iterator().next().origin())));
  }
}
