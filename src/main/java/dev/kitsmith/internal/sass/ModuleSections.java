package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Tells which module wrote which CSS. Dart Sass writes each module's CSS in one piece, so an
 * at-rule that is added to the end of each module shows where its piece ends.
 */
final class ModuleSections {
  private static final String END = "-kitsmith-end-of-module";

  private ModuleSections() {}

  /** The text to add to the stylesheet with this id. */
  static String endOf(String id, Stylesheet.Syntax syntax) {
    String rule = "@" + END + " \"" + id + "\"";
    return syntax == Stylesheet.Syntax.INDENTED ? "\n" + rule + "\n" : "\n;" + rule + ";";
  }

  /** Splits the rules at those ends. {@code files} gives the file of a stylesheet from its id. */
  static List<CompiledStylesheet.Section> split(
      List<CssNode> nodes, Path entry, Function<String, Path> files) {
    List<CompiledStylesheet.Section> sections = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= nodes.size(); at++) {
      if (at == nodes.size() || isEnd(nodes.get(at))) {
        if (at > start) {
          Path module =
              at == nodes.size()
                  ? entry
                  : files.apply(((AtRule) nodes.get(at)).prelude().replace("\"", ""));
          sections.add(
              new CompiledStylesheet.Section(module, List.copyOf(nodes.subList(start, at))));
        }
        start = at + 1;
      }
    }
    return sections;
  }

  /** A module that is loaded inside a rule leaves its end there, where it means nothing. */
  static List<CssNode> withoutNestedEnds(List<? extends CssNode> nodes) {
    List<CssNode> kept = new ArrayList<>(nodes.size());
    for (CssNode node : nodes) {
      if (node instanceof Rule rule) {
        kept.add(new Rule(rule.selectors(), withoutEnds(rule.children()), rule.origin()));
      } else if (node instanceof AtRule rule && rule.children() != null) {
        kept.add(new AtRule(rule.name(), rule.prelude(), withoutEnds(rule.body()), rule.origin()));
      } else {
        kept.add(node);
      }
    }
    return kept;
  }

  private static List<CssNode> withoutEnds(List<? extends CssNode> nodes) {
    List<CssNode> kept = withoutNestedEnds(nodes);
    kept.removeIf(ModuleSections::isEnd);
    return kept;
  }

  private static boolean isEnd(CssNode node) {
    return node instanceof AtRule rule && rule.name().equals(END);
  }
}
