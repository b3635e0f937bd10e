package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.widgets.Deliveries;
import dev.kitsmith.internal.widgets.Deliveries.Variant;
import dev.kitsmith.internal.widgets.Placeholder;
import dev.kitsmith.internal.widgets.Widget;
import dev.kitsmith.internal.widgets.WidgetStyles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Fills one widget's folder, which holds all that the widget loads. */
final class WidgetFiles implements Deliveries.Folder {
  private final Widget widget;
  private final Design design;
  private final Build build;
  private final Publisher publisher;

  WidgetFiles(Widget widget, Design design, Build build, Publisher publisher) {
    this.widget = widget;
    this.design = design;
    this.build = build;
    this.publisher = publisher;
  }

  void write(ProjectBundler bundler) {
    Placeholder placeholder = Placeholder.of(widget.block(), design.library());
    Html markup = placeholder.markup(widget.block(), build.inputs(), build.diagnostics());
    Bundle own = bundler.widget(widget.block(), usage(placeholder));
    Bundle standIn = bundler.stylesOf(placeholder.styles());
    if (own.script().isEmpty() && !widget.global().isEmpty()) {
      String message = "this block has no script that could set " + widget.global();
      throw new Fault(Code.MISSING_SCRIPT, message, widget.span());
    }

    Map<String, List<CssNode>> sheets = own.byVariant(build.diagnostics());
    Map<String, List<CssNode>> inlined = standIn.byVariant(build.diagnostics());
    Map<String, List<CssNode>> themes = themes(own.properties().plus(standIn.properties()));
    List<CssNode> all = new ArrayList<>();
    List.of(sheets, inlined, themes).forEach(each -> each.values().forEach(all::addAll));

    WidgetStyles styles = new WidgetStyles(widget, design.settings().naming(), all);
    List<Variant> variants = new ArrayList<>();
    for (Map.Entry<String, List<CssNode>> sheet : sheets.entrySet()) {
      String placeholderCss = styles.stylesheet(inlined.getOrDefault(sheet.getKey(), List.of()));
      variants.add(
          new Variant(sheet.getKey(), styles.stylesheet(sheet.getValue()), placeholderCss));
    }
    themes.forEach((name, rules) -> add("theme." + name + ".css", styles.theme(rules)));
    addImagesAndFonts(styles, List.of(own, standIn));
    new Deliveries(widget, markup, this).write(own.script(), variants);
  }

  private Map<String, List<CssNode>> themes(CustomProperties properties) {
    Map<String, List<CssNode>> themes = new LinkedHashMap<>();
    for (Theme theme : design.themes()) {
      themes.put(theme.name(), properties.theme(theme, build.diagnostics()));
    }
    return themes;
  }

  private Usage usage(Placeholder placeholder) {
    return widget
        .usage(design.library())
        .plus(placeholder.usage(design.settings().naming(), build.inputs(), build.diagnostics()));
  }

  /** A copy has the same content as the project's own file, and so the same hash in its name. */
  private void addImagesAndFonts(WidgetStyles styles, List<Bundle> bundles) {
    Map<String, byte[]> icons = new TreeMap<>(design.glyphs().files());
    design.sprite().sheets().forEach(sheet -> icons.put(sheet.name(), sheet.bytes()));
    icons.keySet().removeIf(name -> !styles.needs(publisher.publishedName(name)));
    icons.forEach((name, bytes) -> publisher.add(path(name), bytes));

    Map<String, byte[]> assets = new TreeMap<>();
    bundles.forEach(bundle -> bundle.assets().forEach(a -> assets.put(a.name(), a.bytes())));
    assets.keySet().removeIf(name -> !styles.needs(name));
    assets.forEach((name, bytes) -> publisher.addAsNamed(path(name), bytes));
  }

  @Override
  public String add(String name, String text) {
    return publisher.add(path(name), text.getBytes(UTF_8)).substring(path("").length());
  }

  @Override
  public void addSnippet(String name, String html) {
    publisher.addAsNamed(path(name), html.getBytes(UTF_8));
  }

  private String path(String name) {
    return widget.name() + "/" + name;
  }
}
