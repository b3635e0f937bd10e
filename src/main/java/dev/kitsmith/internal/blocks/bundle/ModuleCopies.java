package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Comment;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.query.Identity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Joins two copies of one Sass module's CSS. Each block is compiled alone, so the copies differ
 * where a block has extended a selector of the module, or has configured it.
 */
final class ModuleCopies {
  private ModuleCopies() {}

  /** The rules of both copies in their order, each once; {@code first} itself if nothing is new. */
  static List<? extends CssNode> merge(
      List<? extends CssNode> first, List<? extends CssNode> second) {
    List<CssNode> merged = new ArrayList<>();
    List<CssNode> pending = new ArrayList<>();
    int next = 0;
    for (CssNode node : second) {
      int match = node instanceof Comment ? first.size() : next;
      while (match < first.size() && !correspond(first.get(match), node)) {
        match++;
      }
      if (match < first.size()) {
        merged.addAll(first.subList(next, match));
        merged.addAll(pending);
        merged.add(union(first.get(match), node));
        pending.clear();
        next = match + 1;
      } else if (!(node instanceof Comment)
          || first.stream().noneMatch(old -> correspond(old, node))) {
        pending.add(node);
      }
    }
    merged.addAll(first.subList(next, first.size()));
    merged.addAll(pending);
    return Identity.ofEach(merged).equals(Identity.ofEach(first)) ? first : merged;
  }

  /** Whether two nodes are the same but for some of their selectors. */
  private static boolean correspond(CssNode a, CssNode b) {
    if (a instanceof Rule one && b instanceof Rule other) {
      return !Collections.disjoint(one.selectors(), other.selectors())
          && correspond(one.children(), other.children());
    }
    if (a instanceof AtRule one && b instanceof AtRule other) {
      return one.name().equals(other.name())
          && one.prelude().equals(other.prelude())
          && correspond(one.body(), other.body());
    }
    if (a instanceof Declaration one && b instanceof Declaration other) {
      return one.property().equals(other.property()) && one.value().equals(other.value());
    }
    return a instanceof Comment one
        && b instanceof Comment other
        && one.text().equals(other.text());
  }

  private static boolean correspond(List<? extends CssNode> a, List<? extends CssNode> b) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = correspond(a.get(i), b.get(i));
    }
    return same;
  }

  /**
   * The first of two nodes that correspond, with the selectors of both; itself if it has them all.
   */
  private static CssNode union(CssNode a, CssNode b) {
    if (a instanceof Rule one && b instanceof Rule other) {
      Set<String> selectors = new LinkedHashSet<>(one.selectors());
      return selectors.addAll(other.selectors())
          ? new Rule(List.copyOf(selectors), one.children(), one.origin())
          : a;
    }
    if (a instanceof AtRule one && b instanceof AtRule other) {
      List<CssNode> body = new ArrayList<>();
      for (int i = 0; i < one.body().size(); i++) {
        body.add(union(one.body().get(i), other.body().get(i)));
      }
      return Identity.ofEach(body).equals(Identity.ofEach(one.body()))
          ? a
          : new AtRule(one.name(), one.prelude(), body, one.origin());
    }
    return a;
  }
}
