package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules that a browser heeds only at the top of a stylesheet: remote imports and namespaces.
 * Cascade layers are ordered by their first mention, so where an import moves ahead of some, a {@code
 * @layer} statement goes before it and keeps their order.
 */
final class BundleHead {
  private final Map<String, CssNode> imports = new LinkedHashMap<>();
  private final Map<String, CssNode> namespaces = new LinkedHashMap<>();
  private final Set<String> layers = new LinkedHashSet<>();
  private List<String> layersBeforeLastImport = List.of();

  /** Whether these rules hold any statement, such as an import, or any layer. */
  static boolean isConcernedBy(List<? extends CssNode> nodes) {
    for (CssNode node : nodes) {
      if (node instanceof AtRule rule
          && (rule.children() == null || rule.is("layer") || isConcernedBy(rule.body()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes an import that is not inlined. {@code context} has those around it, the outermost first.
   */
  void addImport(AtRule rule, List<ImportConditions> context) {
    Import load = Import.of(rule);
    AtRule moved = rule;
    for (int i = context.size() - 1; load != null && i >= 0; i--) {
      load = load.within(context.get(i));
      moved = new AtRule(rule.name(), load.prelude(), null, rule.origin());
    }
    if (imports.putIfAbsent(moved.prelude(), moved) == null) {
      layersBeforeLastImport = List.copyOf(layers);
      String layer = load == null ? null : load.conditions().layer();
      if (layer != null && !layer.isEmpty()) {
        layers.add(layer);
      }
    }
  }

  void addNamespace(AtRule rule) {
    namespaces.putIfAbsent(rule.prelude(), rule);
  }

  /** Notes the layers that a rule names, and those of the imports around it. */
  void noteLayers(CssNode node, List<ImportConditions> context) {
    if (context.isEmpty()) {
      noteLayers(node, "");
    } else {
      List<ImportConditions> outer = context.subList(0, context.size() - 1);
      context.get(outer.size()).wrap(List.of(node)).forEach(wrapped -> noteLayers(wrapped, outer));
    }
  }

  private void noteLayers(CssNode node, String parent) {
    if (!(node instanceof AtRule rule)) {
      return;
    }
    if (!rule.is("layer")) {
      rule.body().forEach(child -> noteLayers(child, parent));
    } else if (!rule.prelude().isEmpty()) {
      for (CssValue name : CssValue.parse(rule.prelude()).splitAtCommas()) {
        layers.add(parent + name.text());
        rule.body().forEach(child -> noteLayers(child, parent + name.text() + "."));
      }
    }
  }

  List<CssNode> rules() {
    List<CssNode> rules = new ArrayList<>();
    if (!layersBeforeLastImport.isEmpty()) {
      rules.add(new AtRule("layer", String.join(", ", layersBeforeLastImport), null, null));
    }
    rules.addAll(imports.values());
    rules.addAll(namespaces.values());
    return rules;
  }
}
