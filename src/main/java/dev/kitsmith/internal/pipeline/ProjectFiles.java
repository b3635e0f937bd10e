package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.export.Export;
import dev.kitsmith.internal.export.ExportFile;
import dev.kitsmith.internal.export.ExportInput;
import dev.kitsmith.internal.export.Format;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.widgets.Widget;
import java.util.List;
import java.util.Set;

/** Turns one project's design into its files. */
final class ProjectFiles {
  private final Design design;
  private final Build build;
  private final Publisher publisher;
  private final Stylesheets stylesheets;

  private ProjectFiles(Design design, Build build) {
    this.design = design;
    this.build = build;
    this.publisher =
        new Publisher(
            design.project().name(), design.settings().css().hash(), build.inputs().memory());
    this.stylesheets = new Stylesheets(design.project(), build, publisher);
  }

  static List<OutputFile> of(Design design, Build build) {
    return new ProjectFiles(design, build).files();
  }

  private List<OutputFile> files() {
    design.sprite().sheets().forEach(sheet -> publisher.add(sheet.name(), sheet.bytes()));
    design.glyphs().files().forEach(publisher::add);
    ProjectBundler bundler =
        new ProjectBundler(design, build, publisher::publishedName, stylesheets.areMapped());
    Bundle bundle = bundler.bundle(design.content());
    bundle.assets().forEach(asset -> publisher.addAsNamed(asset.name(), asset.bytes()));
    bundle
        .stylesheets("styles", build.inputs().memory(), build.diagnostics())
        .forEach(stylesheets::add);
    PageFiles pages =
        design.project().pages().isEmpty()
            ? null
            : new PageFiles(design, build, publisher, stylesheets).bundle(bundler);
    CustomProperties themed =
        pages == null ? bundle.properties() : pages.plusProperties(bundle.properties());
    for (Theme theme : design.themes()) {
      stylesheets.add("theme." + theme.name() + ".css", themed.theme(theme, build.diagnostics()));
    }
    if (!bundle.script().isEmpty()) {
      publisher.add("scripts.js", bundle.script().getBytes(UTF_8));
    }
    design.settings().exports().forEach(this::addExport);
    for (Widget widget : design.settings().widgets()) {
      build
          .diagnostics()
          .guard(() -> new WidgetFiles(widget, design, build, publisher).write(bundler));
    }
    if (pages != null) {
      pages.publish();
    }
    if (!build.diagnostics().hasErrors()) {
      addGuide(bundle, pages == null ? Set.of() : pages.names());
    }
    return publisher.finish();
  }

  /** Only a page links to tokens.css. The others are imported by name, so they take no hash. */
  private void addExport(Export export) {
    Settings settings = design.settings();
    ExportInput input =
        new ExportInput(
            design.tokens(),
            design.themes(),
            settings.properties(),
            design.fonts(),
            design.grid(),
            build.minifies(settings));
    for (ExportFile file : export.write(input, build.diagnostics())) {
      if (export.format() == Format.CSS) {
        publisher.add(file.name(), file.text().getBytes(UTF_8));
      } else {
        publisher.addAsNamed(file.name(), file.text().getBytes(UTF_8));
      }
    }
  }

  private void addGuide(Bundle bundle, Set<String> pages) {
    List<CssNode> styles = bundle.styles().getOrDefault("", List.of());
    byte[] page = build.guide().page(design, styles, pages, publisher::publishedName);
    publisher.addUnlisted(StyleGuide.PAGE, page);
  }
}
