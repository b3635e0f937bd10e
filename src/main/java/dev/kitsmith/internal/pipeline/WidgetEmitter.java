package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.widgets.Deliveries;
import dev.kitsmith.internal.widgets.Widget;
import dev.kitsmith.internal.widgets.WidgetStyles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes the files of one widget's folder, which holds all that the widget loads. */
final class WidgetEmitter implements Deliveries.Folder {
  private final Widget widget;
  private final Design design;
  private final Artifacts artifacts;
  private final FontEmitter fonts;
  private final List<Artifact> files = new ArrayList<>();

  private WidgetEmitter(Widget widget, Design design, Inputs inputs, Diagnostics diagnostics) {
    this.widget = widget;
    this.design = design;
    this.artifacts = Artifacts.of(design, inputs);
    this.fonts = new FontEmitter(design, inputs, diagnostics);
  }

  static List<Artifact> emit(
      LinkedProject.LinkedWidget linked, Design design, Inputs inputs, Diagnostics diagnostics) {
    Widget widget = linked.widget();
    Html markup = linked.placeholder().markup(widget.block(), inputs, diagnostics);
    if (linked.bundle().script().isEmpty() && !widget.global().isEmpty()) {
      String message = "this block has no script that could set " + widget.global();
      throw new Fault(Code.MISSING_SCRIPT, message, widget.span());
    }
    WidgetEmitter folder = new WidgetEmitter(widget, design, inputs, diagnostics);
    List<Deliveries.Variant> variants =
        folder.addStyles(linked.bundle(), linked.placeholderStyles(), markup, diagnostics);
    new Deliveries(widget, markup, folder).write(linked.bundle().script(), variants);
    return folder.files;
  }

  /** Adds the themes, images and fonts, and returns the CSS of each font variant. */
  private List<Deliveries.Variant> addStyles(
      Bundle own, Bundle placeholder, Html markup, Diagnostics diagnostics) {
    Map<String, List<CssNode>> sheets = own.byVariant(diagnostics);
    Map<String, List<CssNode>> inlined = placeholder.byVariant(diagnostics);
    List<String> templates = List.of(markup.markup(), own.script());
    for (Map<String, List<CssNode>> byVariant : List.of(sheets, inlined)) {
      byVariant.replaceAll((variant, rules) -> fonts.stylesheet(rules, templates).rules());
    }
    Map<String, List<CssNode>> themes = new LinkedHashMap<>();
    CustomProperties properties = own.properties().plus(placeholder.properties());
    design
        .themes()
        .forEach(
            theme ->
                themes.put(
                    theme.name(), fonts.theme(properties.theme(theme, diagnostics)).rules()));
    List<CssNode> all = new ArrayList<>();
    List.of(sheets, inlined, themes).forEach(each -> each.values().forEach(all::addAll));
    WidgetStyles styles = new WidgetStyles(widget, design.settings().naming(), all);
    diagnostics.addAll(styles.warnings());

    List<Deliveries.Variant> variants = new ArrayList<>();
    sheets.forEach(
        (name, rules) -> {
          String placeholderCss = styles.stylesheet(inlined.getOrDefault(name, List.of()));
          variants.add(new Deliveries.Variant(name, styles.stylesheet(rules), placeholderCss));
        });
    themes.forEach((name, rules) -> add("theme." + name + ".css", styles.theme(rules)));
    addImagesAndFonts(styles, List.of(own, placeholder));
    return variants;
  }

  /** A copy has the same content as the project's own file, and so the same hash in its name. */
  private void addImagesAndFonts(WidgetStyles styles, List<Bundle> bundles) {
    Map<String, byte[]> icons = new TreeMap<>();
    for (Artifact icon : artifacts.icons(design)) {
      if (styles.needs(icon.name())) {
        icons.put(icon.logicalName(), icon.bytes());
      }
    }
    icons.forEach((name, bytes) -> files.add(artifacts.linked(path(name), bytes)));

    Map<String, byte[]> assets = new TreeMap<>(fonts.files());
    bundles.forEach(bundle -> bundle.assets().forEach(a -> assets.put(a.name(), a.bytes())));
    assets.keySet().removeIf(name -> !styles.needs(name));
    assets.forEach((name, bytes) -> files.add(artifacts.asNamed(path(name), bytes)));
  }

  @Override
  public String add(String name, String text) {
    Artifact file = artifacts.linked(path(name), text.getBytes(UTF_8));
    files.add(file);
    return file.name().substring(path("").length());
  }

  @Override
  public void addSnippet(String name, String html) {
    files.add(artifacts.asNamed(path(name), html.getBytes(UTF_8)));
  }

  private String path(String name) {
    return widget.name() + "/" + name;
  }
}
