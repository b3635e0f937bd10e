package dev.kitsmith.internal.widgets;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.css.Selector.Compound;
import dev.kitsmith.internal.css.Selector.Kind;
import dev.kitsmith.internal.css.Selector.Simple;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.tokens.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Confines rules to a widget's root and what is inside it. No selector gains weight, so the rules
 * cascade among themselves as they do in a page's bundle.
 */
final class SelectorScoper {
  /** The at-rules that hold rules for elements, unlike {@code @keyframes} or {@code @page}. */
  private static final Set<String> GROUPS =
      Set.of("media", "supports", "container", "layer", "scope", "starting-style");

  private static final String PAGE_ROOT = ":root";

  private final String block;
  private final Convention naming;
  private final String root;
  private final String guard;

  SelectorScoper(Entity block, Convention naming) {
    this.block = block.block();
    this.naming = naming;
    this.root = "." + Css.identifier(block.block());
    this.guard = ":where(" + root + "," + root + " *)";
  }

  /**
   * {@code .icon} becomes {@code :where(.menu,.menu *).icon}. The widget's root takes the place of
   * {@code :root} and {@code html}.
   */
  List<CssNode> rules(List<? extends CssNode> nodes) {
    List<CssNode> scoped = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof CssNode.Shared shared) {
        scoped.addAll(rules(shared.nodes()));
      } else if (node instanceof Rule rule) {
        scoped.addAll(rule(rule));
      } else if (node instanceof AtRule group && isGroup(group)) {
        scoped.add(new AtRule(group.name(), group.prelude(), rules(group.body())));
      } else {
        scoped.add(node instanceof Declaration ? new Rule("&" + guard, List.of(node)) : node);
      }
    }
    return scoped;
  }

  /**
   * The outer rule of <code>.dark { .item {} }</code> may match an element of the host, so it is
   * not confined.
   */
  private List<Rule> rule(Rule rule) {
    List<String> selectors =
        rule.selectors().stream().flatMap(selector -> confine(selector).stream()).toList();
    if (!nestsRules(rule.children())) {
      return List.of(new Rule(selectors, rule.children()));
    }
    List<? extends CssNode> own =
        rule.children().stream().takeWhile(child -> child instanceof Declaration).toList();
    List<? extends CssNode> nested = rule.children().subList(own.size(), rule.children().size());
    return List.of(new Rule(selectors, own), new Rule(rule.selectors(), rules(nested)));
  }

  /** A theme's properties go on the widget's root, if its selector matches that or an ancestor. */
  List<CssNode> theme(List<? extends CssNode> nodes) {
    List<CssNode> scoped = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof AtRule face && face.is("font-face")) {
        scoped.add(face);
      } else if (node instanceof AtRule query) {
        scoped.add(new AtRule(query.name(), query.prelude(), theme(query.body())));
      } else if (node instanceof Rule rule && rule.selectors().contains(Theme.WEIGHTLESS_ROOT)) {
        scoped.add(new Rule(":where(" + root + ")", rule.children()));
      } else if (node instanceof Rule rule) {
        List<String> selectors = new ArrayList<>();
        for (CssValue item : CssValue.parse(String.join(",", rule.selectors())).splitAtCommas()) {
          String trigger = item.text();
          selectors.add(trigger.equals(PAGE_ROOT) ? root : trigger + " " + root);
          if (!trigger.startsWith(PAGE_ROOT)) {
            selectors.add(root + ":is(" + trigger + ")");
          }
        }
        scoped.add(new Rule(selectors, rule.children()));
      }
    }
    return scoped;
  }

  private List<String> confine(String text) {
    Selector selector = Selector.parse(text);
    Compound subject = selector.subject();
    if (staysInside(selector)) {
      return List.of(text);
    }
    // The widget's root has no weight, so that a site's own rule wins wherever it stands.
    String ownRoot = ":where(" + root + ")";
    if (subject.parts().stream().anyMatch(SelectorScoper::isPageRoot)) {
      boolean alone = selector.compounds().size() == 1 && subject.parts().size() == 1;
      return List.of(alone ? ownRoot : insert(text, subject.endOfElement(), " " + ownRoot));
    }
    boolean typed = !subject.parts().isEmpty() && subject.parts().get(0).kind() == Kind.TYPE;
    String guarded = insert(text, typed ? subject.parts().get(0).end() : subject.start(), guard);
    return subject.parts().stream().anyMatch(SelectorScoper::listsPageRoot)
        ? List.of(guarded, insert(text, subject.endOfElement(), ":where(:root) " + ownRoot))
        : List.of(guarded);
  }

  /** Whether the subject has a class of the block, or lies inside an element that has one. */
  private boolean staysInside(Selector selector) {
    List<Compound> compounds = selector.compounds();
    for (int i = 0; i < compounds.size(); i++) {
      boolean leaves = i + 1 < compounds.size() && compounds.get(i + 1).combinator().isSibling();
      if (!leaves && compounds.get(i).parts().stream().anyMatch(this::isOwnClass)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOwnClass(Simple simple) {
    return simple.kind() == Kind.CLASS
        && naming.parse(simple.name()).filter(entity -> entity.block().equals(block)).isPresent();
  }

  private static boolean isPageRoot(Simple simple) {
    return simple.is(Kind.PSEUDO_CLASS, "root")
        || (simple.kind() == Kind.TYPE && simple.name().equalsIgnoreCase("html"));
  }

  /** Whether the page's root is among the alternatives, as in {@code :where(html, .light)}. */
  private static boolean listsPageRoot(Simple simple) {
    return (simple.is(Kind.PSEUDO_CLASS, "is") || simple.is(Kind.PSEUDO_CLASS, "where"))
        && simple.selectors().stream()
            .flatMap(alternative -> alternative.subject().parts().stream())
            .anyMatch(SelectorScoper::isPageRoot);
  }

  private static String insert(String selector, int offset, String text) {
    return new TextEdits(selector).insert(offset, text).apply();
  }

  private static boolean nestsRules(List<? extends CssNode> nodes) {
    return nodes.stream()
        .anyMatch(
            node -> node instanceof Rule || (node instanceof AtRule at && nestsRules(at.body())));
  }

  static boolean isGroup(AtRule rule) {
    return rule.children() != null && GROUPS.contains(rule.name().toLowerCase(Locale.ROOT));
  }
}
