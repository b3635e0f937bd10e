package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.blocks.bundle.Asset;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What some templates need of a project.
 *
 * @param head rules that a browser heeds only at the top of a stylesheet
 * @param styles the generated rules and then the blocks', by the name of the font variant; the
 *     usual fonts have an empty name
 * @param script the blocks' scripts; empty without any
 * @param properties the custom properties that go with it all
 * @param sources the style files that had a part in it
 */
record Bundle(
    List<CssNode> head,
    Map<String, List<CssNode>> styles,
    Collection<Asset> assets,
    String script,
    CustomProperties properties,
    Set<Path> sources) {
  Bundle with(CustomProperties others) {
    return new Bundle(head, styles, assets, script, others, sources);
  }

  /** A copy with these {@code @font-face} rules before its own rules, and with their files. */
  Bundle withFaces(List<CssNode> faces, Collection<Asset> files) {
    Map<String, List<CssNode>> all = new LinkedHashMap<>(styles);
    all.replaceAll((variant, rules) -> Stream.concat(faces.stream(), rules.stream()).toList());
    SortedMap<String, Asset> byName = new TreeMap<>();
    Stream.concat(assets.stream(), files.stream())
        .forEach(asset -> byName.put(asset.name(), asset));
    return new Bundle(head, all, byName.values(), script, properties, sources);
  }

  /** The rules of all its variants, and the custom properties of all themes, in no useful order. */
  List<CssNode> allRules(List<Theme> themes) {
    // A clash of names is reported when the stylesheets are made.
    Diagnostics unheard = new Diagnostics();
    List<CssNode> rules = new ArrayList<>(List.of(properties.root(unheard)));
    styles.values().forEach(rules::addAll);
    themes.forEach(theme -> rules.addAll(properties.theme(theme, unheard)));
    return rules;
  }

  /**
   * The whole rules of {@code <stem>.css} and of its variants, by the names of the files. Inlined
   * themes come last, so that they cascade as their own files would.
   */
  Map<String, List<CssNode>> stylesheets(
      String stem, Settings.Stylesheets css, Inputs inputs, Diagnostics diagnostics) {
    CssNode root = inputs.get(new MakeRootRule(properties), diagnostics);
    Map<String, List<CssNode>> sheets = new LinkedHashMap<>();
    byVariant(root).forEach((name, rules) -> sheets.put(stylesheetName(stem, name), rules));
    if (css.inlinesThemes()) {
      CssNode themes = new CssNode.Shared(properties.switchedThemes(diagnostics));
      sheets.values().forEach(rules -> rules.add(themes));
    }
    return sheets;
  }

  /** The same by the names of the variants. */
  Map<String, List<CssNode>> byVariant(Diagnostics diagnostics) {
    return byVariant(properties.root(diagnostics));
  }

  private Map<String, List<CssNode>> byVariant(CssNode root) {
    Map<String, List<CssNode>> sheets = new LinkedHashMap<>();
    for (Map.Entry<String, List<CssNode>> variant : styles.entrySet()) {
      List<CssNode> all = new ArrayList<>(head);
      all.add(root);
      all.addAll(variant.getValue());
      sheets.put(variant.getKey(), all);
    }
    return sheets;
  }

  static String stylesheetName(String stem, String variant) {
    return variant.isEmpty() ? stem + ".css" : stem + "." + variant + ".css";
  }

  /** Bundles with the same properties share the rule, so that its text is made only once. */
  private record MakeRootRule(CustomProperties properties) implements Query<CssNode> {
    @Override
    public List<?> key() {
      return List.of(properties);
    }

    @Override
    public CssNode compute(Inputs inputs, Diagnostics diagnostics) {
      return new CssNode.Shared(List.of(properties.root(diagnostics)));
    }
  }
}
