package dev.kitsmith.internal.sass;

import static java.util.Objects.requireNonNull;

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
import java.util.Map;

/**
 * Replaces the {@link Markers} in some rules.
 *
 * @param mixins what each of their markers stands for, by its id
 */
record ExpandMarkers(List<? extends CssNode> rules, Map<String, Mixin> mixins)
    implements Query<CssNode.Shared> {
  @Override
  public List<?> key() {
    List<Object> key = new ArrayList<>(List.of(new Identity(rules)));
    mixins.values().forEach(mixin -> key.add(mixin.text()));
    return key;
  }

  @Override
  public CssNode.Shared compute(Inputs inputs, Diagnostics diagnostics) {
    return new CssNode.Shared(mixins.isEmpty() ? rules : expand(rules, true));
  }

  /** No media query can stand among keyframes, so there {@code withQueries} is false. */
  private List<CssNode> expand(List<? extends CssNode> nodes, boolean withQueries) {
    List<CssNode> expanded = new ArrayList<>();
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
        expanded.addAll(mixin(marker).declarations(marker.origin()));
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
        for (Mixin.Conditional query : mixin(marker).queries()) {
          List<CssNode> later = expand(children.subList(i + 1, children.size()), false);
          expanded.addAll(query.rules(rule, later, marker.origin()));
        }
      }
    }
  }

  private Mixin mixin(Declaration marker) {
    return requireNonNull(mixins.get(Markers.id(marker)));
  }
}
