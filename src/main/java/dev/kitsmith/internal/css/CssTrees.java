package dev.kitsmith.internal.css;

import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Walks rules to any depth. */
public final class CssTrees {
  private CssTrees() {}

  /** The nodes with every declaration mapped. What does not change stays the same object. */
  public static List<? extends CssNode> mapDeclarations(
      List<? extends CssNode> nodes, UnaryOperator<Declaration> mapper) {
    List<CssNode> mapped = null;
    for (int i = 0; i < nodes.size(); i++) {
      CssNode node = map(nodes.get(i), mapper);
      if (node != nodes.get(i)) {
        mapped = mapped == null ? new ArrayList<>(nodes) : mapped;
        mapped.set(i, node);
      }
    }
    return mapped == null ? nodes : mapped;
  }

  @SuppressWarnings("ReferenceEquality") // Being the same list is how "unchanged" is told.
  private static CssNode map(CssNode node, UnaryOperator<Declaration> mapper) {
    if (node instanceof Declaration declaration) {
      return mapper.apply(declaration);
    }
    if (node instanceof Rule rule) {
      List<? extends CssNode> children = mapDeclarations(rule.children(), mapper);
      return children == rule.children()
          ? rule
          : new Rule(rule.selectors(), children, rule.origin());
    }
    if (node instanceof CssNode.Shared shared) {
      List<? extends CssNode> nodes = mapDeclarations(shared.nodes(), mapper);
      return nodes == shared.nodes() ? shared : new CssNode.Shared(nodes);
    }
    if (node instanceof AtRule rule && rule.children() != null) {
      List<? extends CssNode> children = mapDeclarations(rule.children(), mapper);
      return children == rule.children()
          ? rule
          : new AtRule(rule.name(), rule.prelude(), children, rule.origin());
    }
    return node;
  }

  /** The nodes with every piece of their text mapped. */
  public static List<CssNode> mapTexts(
      List<? extends CssNode> nodes, UnaryOperator<String> mapper) {
    List<CssNode> mapped = new ArrayList<>(nodes.size());
    for (CssNode node : nodes) {
      mapped.add(mapTexts(node, mapper));
    }
    return mapped;
  }

  private static CssNode mapTexts(CssNode node, UnaryOperator<String> mapper) {
    if (node instanceof Declaration each) {
      return new Declaration(
          mapper.apply(each.property()), mapper.apply(each.value()), each.origin());
    }
    if (node instanceof Rule rule) {
      List<String> selectors = new ArrayList<>(rule.selectors());
      selectors.replaceAll(mapper);
      return new Rule(selectors, mapTexts(rule.children(), mapper), rule.origin());
    }
    if (node instanceof AtRule rule) {
      List<CssNode> children = rule.children() == null ? null : mapTexts(rule.body(), mapper);
      return new AtRule(rule.name(), mapper.apply(rule.prelude()), children, rule.origin());
    }
    return node instanceof CssNode.Comment comment
        ? new CssNode.Comment(mapper.apply(comment.text()))
        : new CssNode.Shared(mapTexts(((CssNode.Shared) node).nodes(), mapper));
  }

  /** Gives {@code visitor} every node, each before those that it holds. */
  public static void forEach(List<? extends CssNode> nodes, Consumer<CssNode> visitor) {
    for (CssNode node : nodes) {
      visitor.accept(node);
      if (node instanceof Rule rule) {
        forEach(rule.children(), visitor);
      } else if (node instanceof CssNode.Shared shared) {
        forEach(shared.nodes(), visitor);
      } else if (node instanceof AtRule rule) {
        forEach(rule.body(), visitor);
      }
    }
  }

  /** Gives {@code visitor} every value, and every prelude of an at-rule. */
  public static void forEachText(List<? extends CssNode> nodes, Consumer<String> visitor) {
    forEach(
        nodes,
        node -> {
          if (node instanceof Declaration declaration) {
            visitor.accept(declaration.value());
          } else if (node instanceof AtRule rule) {
            visitor.accept(rule.prelude());
          }
        });
  }
}
