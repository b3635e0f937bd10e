package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/** Replaces the {@link Markers} in some rules. */
record ExpandMarkers(List<? extends CssNode> rules, Mixins mixins)
    implements Query<CssNode.Shared> {
  @Override
  public List<?> key() {
    return List.of(new Identity(rules), mixins);
  }

  @Override
  public CssNode.Shared compute(Inputs inputs, Diagnostics diagnostics) {
    return Markers.occurIn(rules)
        ? new CssNode.Shared(expand(rules, true))
        : inputs.get(new ShareRules(rules));
  }

  /** Rules without a marker are the same with any mixins. */
  private record ShareRules(List<? extends CssNode> rules) implements Query<CssNode.Shared> {
    @Override
    public List<?> key() {
      return List.of(new Identity(rules));
    }

    @Override
    public CssNode.Shared compute(Inputs inputs, Diagnostics diagnostics) {
      return new CssNode.Shared(rules);
    }
  }

  /** No media query can stand among keyframes, so there {@code withQueries} is false. */
  private List<CssNode> expand(List<? extends CssNode> nodes, boolean withQueries) {
    List<CssNode> expanded = new ArrayList<>(nodes.size() + 2);
    for (CssNode node : nodes) {
      if (node instanceof Rule rule) {
        expanded.add(
            new Rule(rule.selectors(), expand(rule.children(), withQueries), rule.origin()));
        if (withQueries) {
          addQueries(rule, expanded);
        }
      } else if (node instanceof AtRule rule && rule.children() != null) {
        List<CssNode> children = expand(rule.children(), !rule.name().endsWith("keyframes"));
        expanded.add(new AtRule(rule.name(), rule.prelude(), children, rule.origin()));
      } else if (node instanceof Declaration marker && Markers.isMarker(marker)) {
        expanded.addAll(mixins.find(marker).declarations(marker.origin()));
      } else {
        expanded.add(node);
      }
    }
    return expanded;
  }

  private void addQueries(Rule rule, List<CssNode> expanded) {
    List<? extends CssNode> children = rule.children();
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i) instanceof Declaration marker && Markers.isMarker(marker)) {
        List<CssNode> later = null;
        for (Mixin.Conditional query : mixins.find(marker).queries()) {
          later = later != null ? later : expand(children.subList(i + 1, children.size()), false);
          expanded.addAll(query.rules(rule, later, marker.origin()));
        }
      }
    }
  }
}
