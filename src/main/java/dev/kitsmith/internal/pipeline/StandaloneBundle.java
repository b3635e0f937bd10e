package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A bundle with all that a browser needs to draw markup with it, as values and not as files.
 *
 * @param variants the rules of the stylesheet, with its web fonts and without inlined themes, by
 *     the name of the font variant; the usual fonts have an empty name
 * @param themes the rules of each theme's stylesheet
 * @param files the icons, fonts and assets, by the names that rules and markup use
 * @param pageFiles those beside the pages, which markup may point to as well
 */
public record StandaloneBundle(
    BundleSelection selection,
    Map<String, List<CssNode>> variants,
    Map<String, List<CssNode>> themes,
    String script,
    Map<String, byte[]> files,
    Map<String, Path> pageFiles) {

  /** The project's own bundle, then its pages', and then its widgets' before they are confined. */
  public static List<StandaloneBundle> of(
      LinkedProject project, Inputs inputs, Diagnostics diagnostics) {
    List<Bundle> bundles = new ArrayList<>(List.of(project.main()));
    project.pages().forEach(page -> bundles.add(page.bundle()));
    project.widgets().forEach(widget -> bundles.add(widget.bundle()));
    List<BundleSelection> selections = project.selected().bundles();
    List<StandaloneBundle> all = new ArrayList<>();
    for (int i = 0; i < bundles.size(); i++) {
      all.add(of(project.selected(), selections.get(i), bundles.get(i), inputs, diagnostics));
    }
    return all;
  }

  private static StandaloneBundle of(
      SelectedProject project,
      BundleSelection selection,
      Bundle bundle,
      Inputs inputs,
      Diagnostics diagnostics) {
    Design design = project.design();
    FontEmitter fonts = new FontEmitter(design, inputs, diagnostics);
    List<String> templates = project.templates();
    Map<String, List<CssNode>> variants = bundle.byVariant(diagnostics);
    variants.replaceAll((name, rules) -> fonts.stylesheet(rules, templates).rules());
    Map<String, List<CssNode>> themes = new LinkedHashMap<>();
    for (Theme theme : design.themes()) {
      themes.put(theme.name(), fonts.theme(bundle.properties().theme(theme, diagnostics)).rules());
    }
    Map<String, byte[]> files = new HashMap<>(fonts.files());
    bundle.assets().forEach(asset -> files.put(asset.name(), asset.bytes()));
    for (Artifact icon : Artifacts.of(design, inputs).icons(design)) {
      files.put(icon.name(), icon.bytes());
      files.put(icon.logicalName(), icon.bytes());
    }
    return new StandaloneBundle(
        selection, variants, themes, bundle.script(), files, project.pageFiles());
  }
}
