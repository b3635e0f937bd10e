package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Joins style files in order, with each local {@code @import} inlined once. */
public final class StyleBundle {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Set<Path> seen = new HashSet<>();
  private final Map<String, CssNode> head = new LinkedHashMap<>();
  private final List<List<? extends CssNode>> parts = new ArrayList<>();
  private final SortedMap<String, Asset> assets = new TreeMap<>();

  private StyleBundle(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  public static StyleBundle of(
      List<CompiledStylesheet> stylesheets, Inputs inputs, Diagnostics diagnostics) {
    StyleBundle bundle = new StyleBundle(inputs, diagnostics);
    for (CompiledStylesheet stylesheet : stylesheets) {
      if (bundle.seen.add(stylesheet.file())) {
        bundle.parts.add(bundle.inlined(stylesheet, 0));
      }
    }
    return bundle;
  }

  /** Remote imports and namespaces, which a browser heeds only at the top of a stylesheet. */
  public List<CssNode> head() {
    List<CssNode> rules = new ArrayList<>(head.values());
    rules.sort(Comparator.comparing(rule -> !is(rule, "import")));
    return rules;
  }

  /** The rules of each file. A file with nothing to inline gives its own list, not a copy. */
  public List<List<? extends CssNode>> parts() {
    return Collections.unmodifiableList(parts);
  }

  public Collection<Asset> assets() {
    return Collections.unmodifiableCollection(assets.values());
  }

  private List<? extends CssNode> inlined(CompiledStylesheet stylesheet, int depth) {
    StyleFile file = inputs.get(new LinkAssets(stylesheet), diagnostics);
    file.assets().forEach(asset -> assets.put(asset.name(), asset));
    if (!needsRewriting(file.nodes())) {
      return file.nodes();
    }
    List<CssNode> rules = new ArrayList<>();
    for (CssNode node : file.nodes()) {
      Import load = Import.of(node);
      if (!isFileLevel(node)) {
        rules.add(node);
      } else if (load != null && Urls.isRelative(load.url())) {
        diagnostics.guard(() -> rules.addAll(imported(load, (AtRule) node, file, depth)));
      } else if (node instanceof AtRule rule && !is(rule, "charset")) {
        head.putIfAbsent(rule.name() + " " + rule.prelude(), rule);
      }
    }
    return rules;
  }

  private List<? extends CssNode> imported(Import load, AtRule rule, StyleFile from, int depth) {
    AddressResolver.Target target =
        new AddressResolver(inputs).find(load.url(), rule.origin(), from.sources());
    Limits.checkNesting(depth + 1, target.span());
    return seen.add(target.file())
        ? load.wrap(inlined(inputs.get(new ParseCss(target.file()), diagnostics), depth + 1))
        : List.of();
  }

  private static boolean needsRewriting(List<? extends CssNode> nodes) {
    for (CssNode node : nodes) {
      if (isFileLevel(node)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFileLevel(CssNode node) {
    return node instanceof AtRule rule
        && rule.children() == null
        && (is(node, "import") || is(node, "charset") || is(node, "namespace"));
  }

  private static boolean is(CssNode node, String name) {
    return node instanceof AtRule rule && rule.name().equalsIgnoreCase(name);
  }
}
