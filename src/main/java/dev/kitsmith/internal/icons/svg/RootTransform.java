package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.internal.css.AttributeSelector;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.css.Selector.Simple;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A file's root turns and scales about its centre, where a symbol would use its corner. */
final class RootTransform {
  private static final Set<String> PROPERTIES =
      Set.of("transform", "transform-origin", "rotate", "scale", "animation", "animation-name");

  private RootTransform() {}

  /** The root's {@code transform} attribute, for a group inside the symbol. */
  static String aboutCentre(String transform, ViewBox box) {
    double x = box.x() + box.width() / 2;
    double y = box.y() + box.height() / 2;
    return translation(x, y) + " " + transform + " " + translation(-x, -y);
  }

  private static String translation(double x, double y) {
    return "translate(" + Css.exactNumber(x) + " " + Css.exactNumber(y) + ")";
  }

  /** Whether the root's own declarations, or a rule that names the root, may transform it. */
  static boolean isStyled(SvgElement root, List<Declaration> inline, List<CssNode> rules) {
    List<CssNode> declared = new ArrayList<>(inline);
    CssTrees.forEach(
        rules,
        node -> {
          if (node instanceof Rule rule
              && rule.selectors().stream().anyMatch(s -> names(s, root))) {
            declared.addAll(rule.children());
          }
        });
    for (CssNode node : declared) {
      if (node instanceof Declaration declaration
          && PROPERTIES.contains(Css.withoutVendor(declaration.property()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean names(String selector, SvgElement root) {
    for (Simple simple : Selector.parse(selector).subject().parts()) {
      if (simple.is(Selector.Kind.TYPE, "svg")
          || simple.is(Selector.Kind.PSEUDO_CLASS, "root")
          || simple.is(Selector.Kind.ID, root.attributes().getOrDefault("id", ""))
          || (simple.kind() == Selector.Kind.CLASS
              && AttributeSelector.hasWord(
                  root.attributes().getOrDefault("class", ""), simple.name()))) {
        return true;
      }
    }
    return false;
  }
}
