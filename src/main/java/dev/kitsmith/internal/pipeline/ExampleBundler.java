package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.guide.Example;
import dev.kitsmith.internal.guide.ExampleFiles;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.webfonts.LinkedFonts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Finds the styles and scripts with which a project's examples are drawn. Those are the project's
 * own, unless its settings keep out of them what the examples need. The guide then gets a bundle of
 * its own, in which a fault is only a warning.
 *
 * @param compiler compiles a project's style files, and reports to the diagnostics that it is given
 */
record ExampleBundler(
    Kit kit,
    BuildOptions options,
    BiFunction<SelectedProject, Diagnostics, CompiledProject> compiler,
    Inputs inputs) {
  private static final String PREFIX = StyleGuide.STEM + ".";

  /**
   * What the examples are drawn with.
   *
   * @param newFiles those that the project does not have, by their names
   * @param stylesheets the style files of the project and of the examples
   */
  record Result(
      ExampleFiles names,
      Map<String, byte[]> newFiles,
      Map<Path, CompiledStylesheet> stylesheets) {}

  Result bundle(
      CompiledProject project,
      Map<String, List<Example>> examples,
      List<Artifact> artifacts,
      Diagnostics diagnostics) {
    SelectedProject selected = project.selected();
    if (examples.isEmpty()) {
      return new Result(ExampleFiles.NONE, Map.of(), project.stylesheets());
    }
    Result usual =
        new Result(names(selected.design(), artifacts, ""), Map.of(), project.stylesheets());
    if (selected.main().usage() == null
        && selected.design().settings().css().properties() != Settings.Properties.USED) {
      return usual;
    }
    Diagnostics faults = new Diagnostics();
    Optional<Result> own = faults.attempt(() -> ownBundle(project, examples, artifacts, faults));
    // Warnings are for what the project ships, and it has had those.
    Diagnostics errors = new Diagnostics();
    errors.addAll(faults.sorted().stream().filter(Diagnostic::isError).toList());
    diagnostics.addAsWarnings(errors);
    return own.orElse(usual);
  }

  private Result ownBundle(
      CompiledProject project,
      Map<String, List<Example>> examples,
      List<Artifact> artifacts,
      Diagnostics faults) {
    Design design = project.selected().design();
    CompiledProject compiled =
        compiler.apply(
            inputs.get(new SelectExamples(project.selected(), examples), faults), faults);
    LinkedProject linked = inputs.get(new LinkProject(compiled, options), faults);
    List<Artifact> files = inputs.get(new EmitExamples(linked, options, kit.out()), faults);
    Map<String, byte[]> newFiles = new LinkedHashMap<>();
    files.forEach(file -> newFiles.put(file.name(), file.bytes()));
    artifacts.forEach(file -> newFiles.remove(file.name()));
    Map<Path, CompiledStylesheet> stylesheets = new LinkedHashMap<>(project.stylesheets());
    stylesheets.putAll(compiled.stylesheets());
    return new Result(names(design, files, PREFIX), newFiles, stylesheets);
  }

  private static ExampleFiles names(Design design, List<Artifact> files, String prefix) {
    Map<String, String> written = Artifacts.names(files);
    Map<String, String> styles = new LinkedHashMap<>();
    for (String variant : design.fontVariants().keySet()) {
      styles.put(
          variant, written.getOrDefault(Bundle.stylesheetName(prefix + "styles", variant), ""));
    }
    Map<String, String> themes = new LinkedHashMap<>();
    for (Theme theme : design.themes()) {
      themes.put(theme.name(), written.getOrDefault(prefix + "theme." + theme.name() + ".css", ""));
    }
    return new ExampleFiles(styles, themes, written.getOrDefault(prefix + "scripts.js", ""));
  }

  /** The project as if its examples were part of its content, and it had no pages or widgets. */
  private record SelectExamples(SelectedProject project, Map<String, List<Example>> examples)
      implements Query<SelectedProject> {
    @Override
    public List<?> key() {
      return List.of(new Identity(project), new Identity(examples));
    }

    @Override
    public SelectedProject compute(Inputs inputs, Diagnostics diagnostics) {
      Design design = project.design();
      Usage usage = usage();
      BundleSelection main = project.main();
      Usage content = main.usage();
      BundleSelection bundle =
          content == null
              ? new BundleSelection(
                  usage, main.entries(), main.styles(), main.scripts(), main.bemhtml())
              : new SelectProject.BundleSelector(
                      design, project.generated().entities(), inputs, diagnostics)
                  .bundle(content.plus(usage), design.settings().include(), main.entries());
      return new SelectedProject(
          design, project.generated(), bundle, List.of(), Map.of(), List.of(), List.of());
    }

    private Usage usage() {
      Settings settings = project.design().settings();
      Map<Entity, Span> entities = new LinkedHashMap<>();
      List<SourceText> texts = new ArrayList<>();
      examples.forEach(
          (block, own) -> {
            for (Example example : own) {
              SourceText text = new SourceText(example.file(), example.html());
              Span start = new Span(text, 0, 0);
              texts.add(text);
              entities.putIfAbsent(Entity.ofBlock(block), start);
              example.entities().forEach(entity -> entities.putIfAbsent(entity, start));
              for (String name : settings.guide().bodyClass().split("\\s+", -1)) {
                settings.naming().parse(name).ifPresent(body -> entities.putIfAbsent(body, start));
              }
            }
          });
      return new Usage(entities, List.of(), texts);
    }
  }

  private record EmitExamples(LinkedProject project, BuildOptions options, Path kitOut)
      implements Query<List<Artifact>> {
    @Override
    public List<?> key() {
      return List.of(new Identity(project), options.minify(), options.sourceMap(), kitOut);
    }

    @Override
    public List<Artifact> compute(Inputs inputs, Diagnostics diagnostics) {
      Design design = project.design();
      Bundle bundle = project.main();
      Artifacts artifacts = Artifacts.of(design, inputs);
      StylesheetEmitter stylesheets = new StylesheetEmitter(design, options, kitOut, inputs);
      FontEmitter fonts = new FontEmitter(design, inputs, diagnostics);
      List<Artifact> files = new ArrayList<>();
      bundle
          .stylesheets(PREFIX + "styles", design.settings().css(), inputs, diagnostics)
          .forEach(
              (name, rules) -> {
                LinkedFonts linked = fonts.stylesheet(rules, project.selected().templates());
                files.addAll(stylesheets.emit(name, linked.rules(), linked.faces()));
              });
      for (Theme theme : design.themes()) {
        LinkedFonts linked = fonts.theme(bundle.properties().theme(theme, diagnostics));
        String name = PREFIX + "theme." + theme.name() + ".css";
        files.addAll(stylesheets.emit(name, linked.rules(), linked.faces()));
      }
      bundle.assets().forEach(asset -> files.add(artifacts.asNamed(asset.name(), asset.bytes())));
      fonts.files().forEach((name, bytes) -> files.add(artifacts.asNamed(name, bytes)));
      if (!bundle.script().isEmpty()) {
        files.add(artifacts.linked(PREFIX + "scripts.js", bundle.script().getBytes(UTF_8)));
      }
      return List.copyOf(files);
    }
  }
}
