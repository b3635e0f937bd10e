package dev.kitsmith.internal.widgets;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.CssText;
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

  /** {@code .icon} becomes {@code :where(.menu,.menu *).icon}, and {@code :root} the widget's. */
  List<CssNode> rules(List<? extends CssNode> nodes) {
    List<CssNode> scoped = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof CssNode.Shared shared) {
        scoped.addAll(rules(shared.nodes()));
      } else if (node instanceof Rule rule) {
        scoped.addAll(rule(rule));
      } else if (node instanceof AtRule group && isGroup(group)) {
        scoped.add(new AtRule(group.name(), group.prelude(), rules(children(group))));
      } else {
        scoped.add(node instanceof Declaration ? new Rule("&" + guard, List.of(node)) : node);
      }
    }
    return scoped;
  }

  /** The outer rule of <code>.dark { .item {} }</code> may be about the host, so it stays. */
  private List<Rule> rule(Rule rule) {
    List<String> selectors = rule.selectors().stream().map(this::selector).toList();
    if (!nestsRules(rule.children())) {
      return List.of(new Rule(selectors, rule.children()));
    }
    List<? extends CssNode> own =
        rule.children().stream().takeWhile(child -> child instanceof Declaration).toList();
    List<? extends CssNode> nested = rule.children().subList(own.size(), rule.children().size());
    return List.of(new Rule(selectors, own), new Rule(rule.selectors(), rules(nested)));
  }

  /** A theme's properties go on the root, whether its selector matches an ancestor or that. */
  List<CssNode> theme(List<? extends CssNode> nodes) {
    List<CssNode> scoped = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof AtRule query) {
        scoped.add(new AtRule(query.name(), query.prelude(), theme(children(query))));
      } else if (node instanceof Rule rule) {
        List<String> selectors = new ArrayList<>();
        for (String trigger : CssText.splitAtCommas(String.join(",", rule.selectors()))) {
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

  private String selector(String selector) {
    if (selector.equals(PAGE_ROOT)) {
      // Without weight, so that a site's own rule wins wherever it stands.
      return ":where(" + root + ")";
    }
    int subject = 0;
    int depth = 0;
    boolean own = false;
    boolean underOwn = false;
    for (int at = 0; at < selector.length(); at = CssText.endOfAtom(selector, at)) {
      char c = selector.charAt(at);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth == 0 && isCombinator(c)) {
        subject = at + 1;
      } else if (depth == 0) {
        if (at == subject && at > 0) {
          underOwn |= own && !followsSibling(selector, at);
          own = false;
        }
        own |= c == '.' && isOwn(selector.substring(at + 1, endOfName(selector, at + 1)));
      }
    }
    if (own || underOwn) {
      return selector;
    }
    if (selector.startsWith(PAGE_ROOT, subject)) {
      return selector + " :where(" + root + ")";
    }
    int afterType = endOfName(selector, subject);
    return selector.substring(0, afterType) + guard + selector.substring(afterType);
  }

  private boolean isOwn(String className) {
    return naming.parse(Css.unescape(className)).filter(e -> e.block().equals(block)).isPresent();
  }

  private static boolean followsSibling(String selector, int compound) {
    String before = selector.substring(0, compound).stripTrailing();
    return before.endsWith("+") || before.endsWith("~");
  }

  private static boolean isCombinator(char c) {
    return Css.isSpace(c) || c == '>' || c == '+' || c == '~';
  }

  /** The end of a class's name, or of a type selector such as {@code svg|a} or {@code *}. */
  private static int endOfName(String selector, int start) {
    int at = start;
    while (at < selector.length()
        && (Css.isNameCharacter(selector.charAt(at)) || "\\*|".indexOf(selector.charAt(at)) >= 0)) {
      at = CssText.endOfAtom(selector, at);
    }
    return Math.min(at, selector.length());
  }

  private static boolean nestsRules(List<? extends CssNode> nodes) {
    return nodes.stream()
        .anyMatch(
            node ->
                node instanceof Rule || (node instanceof AtRule at && nestsRules(children(at))));
  }

  private static boolean isGroup(AtRule rule) {
    return rule.children() != null && GROUPS.contains(rule.name().toLowerCase(Locale.ROOT));
  }

  static List<? extends CssNode> children(AtRule rule) {
    return rule.children() == null ? List.of() : rule.children();
  }
}
