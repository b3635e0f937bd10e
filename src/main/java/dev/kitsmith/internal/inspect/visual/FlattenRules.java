package dev.kitsmith.internal.inspect.visual;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.GlobalNames;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.inspect.visual.FlatRule.Level;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes a part of a stylesheet apart into runs of declarations, in order. */
record FlattenRules(CssNode.Shared part) implements Query<List<FlatRule>> {
  /** At-rules that do nothing until a value names them. */
  private static final Set<String> NAMED =
      Set.of("keyframes", "property", "counter-style", "font-palette-values", "position-try");

  @Override
  public List<?> key() {
    return List.of(new Identity(part));
  }

  @Override
  public List<FlatRule> compute(Inputs inputs, Diagnostics diagnostics) {
    List<FlatRule> rules = new ArrayList<>();
    flatten(part.nodes(), List.of(), null, rules);
    return rules;
  }

  private static void flatten(
      List<? extends CssNode> nodes,
      List<Level> levels,
      @Nullable String defines,
      List<FlatRule> rules) {
    List<Declaration> run = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration) {
        run.add(declaration);
      } else if (!(node instanceof CssNode.Comment)) {
        add(run, levels, defines, rules);
        run.clear();
        descend(node, levels, defines, rules);
      }
    }
    add(run, levels, defines, rules);
  }

  private static void descend(
      CssNode node, List<Level> levels, @Nullable String defines, List<FlatRule> rules) {
    if (node instanceof CssNode.Shared shared) {
      flatten(shared.nodes(), levels, defines, rules);
    } else if (node instanceof Rule rule) {
      flatten(rule.children(), inside(rule, levels, defines != null), defines, rules);
    } else if (node instanceof AtRule rule) {
      String head = "@" + rule.name();
      // A layer takes its place in the cascade where it is first named, whatever it holds.
      if (rule.children() == null || rule.is("layer")) {
        add(List.of(new Declaration(head, rule.prelude())), levels, defines, rules);
      }
      List<Level> inner = new ArrayList<>(levels);
      inner.add(Level.of((head + " " + rule.prelude()).strip()));
      flatten(rule.body(), inner, defines != null ? defines : nameOf(rule), rules);
    }
  }

  private static List<Level> inside(Rule rule, List<Level> levels, boolean isKeyframe) {
    List<Level> inner = new ArrayList<>(levels);
    // With & in a pseudo-class, as in :not(&), a rule may match where its parent does not.
    if (rule.selectors().stream()
        .anyMatch(it -> it.contains("(") && it.lastIndexOf('&') > it.indexOf('('))) {
      inner.replaceAll(level -> new Level(level.preludes(), List.of()));
    }
    inner.add(
        new Level(
            rule.selectors(),
            isKeyframe ? List.of() : rule.selectors().stream().map(Selector::parse).toList()));
    return inner;
  }

  private static @Nullable String nameOf(AtRule rule) {
    if (rule.is("font-face")) {
      return GlobalNames.family(rule);
    }
    return NAMED.stream().anyMatch(rule::is) ? GlobalNames.keyframesName(rule) : null;
  }

  private static void add(
      List<Declaration> run, List<Level> levels, @Nullable String defines, List<FlatRule> rules) {
    if (run.isEmpty()) {
      return;
    }
    List<Declaration> plain = new ArrayList<>();
    SortedMap<String, List<Declaration>> custom = new TreeMap<>();
    for (Declaration each : run) {
      String property = Css.unescape(each.property());
      if (property.startsWith("--")) {
        custom.computeIfAbsent(property, name -> new ArrayList<>()).add(each);
      } else {
        plain.add(each);
      }
    }
    Set<String> classes = new HashSet<>();
    for (Level level : levels) {
      level.selectors().forEach(selector -> classes.addAll(DocumentNames.classesIn(selector)));
    }
    rules.add(new FlatRule(levels, plain, custom, classes, defines));
  }
}
