package dev.kitsmith.internal.grid;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/**
 * A project's grid.
 *
 * @param breakpoints narrowest first, with no gap or overlap
 * @param fallback the breakpoint for print and for {@code .no-mq}
 */
public record Grid(
    Quantity gutter, List<Double> percents, List<Breakpoint> breakpoints, Breakpoint fallback) {

  /** The class under which the default breakpoint's rules apply without a media query. */
  public static final String NO_QUERIES = ".no-mq";

  public List<String> names() {
    return breakpoints.stream().map(Breakpoint::name).toList();
  }

  /** The media query for the breakpoints with these names. Neighbours share one range. */
  public String query(Collection<String> names) {
    StringJoiner query = new StringJoiner(", ");
    Breakpoint first = null;
    for (int i = 0; i < breakpoints.size(); i++) {
      Breakpoint last = breakpoints.get(i);
      if (names.contains(last.name())) {
        first = first == null ? last : first;
        if (i + 1 == breakpoints.size() || !names.contains(breakpoints.get(i + 1).name())) {
          query.add("screen" + first.minCondition() + last.maxCondition());
          first = null;
        }
      }
    }
    return names.contains(fallback.name()) ? query.add("print").toString() : query.toString();
  }

  /**
   * Wraps rules in the media query of the named breakpoints. If one of those is the default, the
   * rules are repeated under {@code .no-mq}.
   */
  public List<CssNode> at(Collection<String> names, List<Rule> rules) {
    List<CssNode> all = new ArrayList<>();
    all.add(AtRule.media(query(names), rules));
    if (names.contains(fallback.name())) {
      all.addAll(withoutQueries(rules));
    }
    return all;
  }

  /**
   * The rules with their selectors scoped under {@code .no-mq}. At-rules that style no element,
   * such as {@code @keyframes}, are left out.
   */
  public static List<CssNode> withoutQueries(List<? extends CssNode> nodes) {
    List<CssNode> scoped = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof Rule rule) {
        List<String> selectors = new ArrayList<>();
        for (String selector : rule.selectors()) {
          selectors.add(
              selector.startsWith(NO_QUERIES + " ") ? selector : NO_QUERIES + " " + selector);
        }
        scoped.add(new Rule(selectors, rule.children(), rule.origin()));
      } else if (node instanceof AtRule rule
          && rule.children() != null
          && !rule.name().endsWith("keyframes")) {
        List<CssNode> children = withoutQueries(rule.children());
        if (!children.isEmpty()) {
          scoped.add(new AtRule(rule.name(), rule.prelude(), children, rule.origin()));
        }
      }
    }
    return scoped;
  }
}
