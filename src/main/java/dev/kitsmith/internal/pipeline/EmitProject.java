package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.export.Export;
import dev.kitsmith.internal.export.ExportFile;
import dev.kitsmith.internal.export.ExportInput;
import dev.kitsmith.internal.export.Format;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.webfonts.LinkedFonts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Makes the files that a project's manifest lists.
 *
 * @param kitOut the folder that the kit's {@code out} setting names
 */
record EmitProject(LinkedProject project, BuildOptions options, Path kitOut)
    implements Query<List<Artifact>> {
  @Override
  public List<?> key() {
    return List.of(
        new Identity(project), options.minify(), options.sourceMap(), options.bundler(), kitOut);
  }

  @Override
  public List<Artifact> compute(Inputs inputs, Diagnostics diagnostics) {
    Design design = project.design();
    Bundle main = project.main();
    Artifacts artifacts = Artifacts.of(design, inputs);
    StylesheetEmitter stylesheets = new StylesheetEmitter(design, options, kitOut, inputs);

    List<Artifact> files = new ArrayList<>(artifacts.icons(design));
    main.assets().forEach(asset -> files.add(artifacts.asNamed(asset.name(), asset.bytes())));
    FontEmitter fonts = new FontEmitter(design, inputs, diagnostics);
    main.stylesheets("styles", design.settings().css(), inputs, diagnostics)
        .forEach(
            (name, rules) -> {
              LinkedFonts linked = fonts.stylesheet(rules, project.selected().templates());
              files.addAll(stylesheets.emit(name, linked.rules(), linked.faces()));
            });
    PageEmitter pages = new PageEmitter(project, stylesheets, inputs, diagnostics);
    Map<String, Map<String, LinkedFonts>> pageStyles = pages.stylesheets(fonts);
    CustomProperties themed = project.themedProperties();
    for (Theme theme : design.themes()) {
      LinkedFonts linked = fonts.theme(themed.theme(theme, diagnostics));
      files.addAll(
          stylesheets.emit("theme." + theme.name() + ".css", linked.rules(), linked.faces()));
    }
    fonts.files().forEach((name, bytes) -> files.add(artifacts.asNamed(name, bytes)));
    if (!main.script().isEmpty()) {
      files.add(artifacts.linked("scripts.js", main.script().getBytes(UTF_8)));
    }
    for (Settings.ShapedExport export : design.settings().exports()) {
      diagnostics.guard(() -> files.addAll(export(export, artifacts, inputs, diagnostics)));
    }
    files.addAll(IconsModuleEmitter.emit(project, artifacts, diagnostics));
    if (options.bundler()) {
      files.addAll(BundlerEmitter.emit(design, artifacts, diagnostics));
    }
    for (LinkedProject.LinkedWidget widget : project.widgets()) {
      diagnostics.guard(
          () -> files.addAll(WidgetEmitter.emit(widget, design, inputs, diagnostics)));
    }
    files.addAll(pages.emit(pageStyles, List.copyOf(files)));
    return List.copyOf(files);
  }

  /**
   * Only a page links to {@code tokens.css}. The others are imported by name, so they take no hash.
   */
  private List<Artifact> export(
      Settings.ShapedExport shaped, Artifacts artifacts, Inputs inputs, Diagnostics diagnostics) {
    Export export = shaped.export();
    Design design = project.design();
    Settings settings = design.settings();
    ExportInput input =
        new ExportInput(
            design.tokens(),
            design.themes(),
            settings.properties(),
            design.fonts(),
            design.grid(),
            options.minifies(settings));
    List<Artifact> files = new ArrayList<>();
    for (ExportFile file :
        export.write(input.in(export.fit(shaped.shape()), diagnostics), inputs, diagnostics)) {
      byte[] bytes = file.text().getBytes(UTF_8);
      files.add(
          export.format() == Format.CSS
              ? artifacts.linked(file.name(), bytes)
              : artifacts.asNamed(file.name(), bytes));
    }
    return files;
  }
}
