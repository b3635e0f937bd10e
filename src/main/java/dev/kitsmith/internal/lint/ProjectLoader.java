package dev.kitsmith.internal.lint;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.blocks.bundle.ParseCss;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.BundleSelection;
import dev.kitsmith.internal.pipeline.CompiledProject;
import dev.kitsmith.internal.pipeline.LinkedProject;
import dev.kitsmith.internal.pipeline.Pipeline;
import dev.kitsmith.internal.pipeline.SelectedProject;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.sass.SassEngines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Gathers what the rules read of each project. */
final class ProjectLoader {
  private final Linter.Options options;
  private final Inputs inputs;
  private final Diagnostics diagnostics;

  ProjectLoader(Linter.Options options, Inputs inputs, Diagnostics diagnostics) {
    this.options = options;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** With source maps asked for, every compiled rule knows where it was written. */
  private Pipeline pipeline(Diagnostics errors) {
    return new Pipeline(
        new BuildOptions(options.kit(), null, List.of(), false, true), inputs, errors);
  }

  List<LintedProject> load() {
    Pipeline pipeline = pipeline(diagnostics);
    Kit kit = pipeline.load();
    List<SourceText> site = siteFiles(kit);
    try (SassEngines engines = new SassEngines()) {
      pipeline.warmUp(kit, engines);
      List<SelectedProject> selected = pipeline.select(kit, pipeline.resolve(kit.projects()));
      List<CompiledProject> compiled = pipeline.compile(selected, engines);
      List<LinkedProject> linked = pipeline.link(kit, compiled);
      if (linked.size() < selected.size()) {
        return List.of();
      }
      Set<Path> bundled = new HashSet<>();
      linked.forEach(project -> bundled.addAll(project.styleSources()));

      // No build compiles these, so their errors are not the kit's.
      Diagnostics ofOthers = new Diagnostics();
      List<CompiledProject> others =
          pipeline(ofOthers)
              .compile(selected, project -> unbundled(project, site, bundled), engines);
      List<LintedProject> projects = new ArrayList<>();
      for (int i = 0; i < selected.size(); i++) {
        List<Path> extra = unbundled(selected.get(i), site, bundled);
        projects.add(
            project(
                kit,
                compiled.get(i),
                linked.get(i),
                others.get(i),
                extra,
                site,
                ofOthers.sorted()));
      }
      return projects;
    }
  }

  private List<SourceText> siteFiles(Kit kit) {
    List<ListedPath> places = new ArrayList<>();
    for (Path place : options.also()) {
      if (!inputs.isFile(place) && !inputs.isFolder(place)) {
        throw new Fault(Code.MISSING_PATH.error("there is no such file or folder").in(place));
      }
      places.add(ListedPath.of(inputs.realPath(place)));
    }
    List<SourceText> files =
        new ArrayList<>(
            new ContentScanner(List.of(kit.out()), inputs, new Diagnostics())
                .scan(places, Convention.ORIGIN)
                .texts());
    // A site may share its folder with the kit, whose own files are read as what they are.
    files.removeIf(
        file ->
            FileNames.of(file.file()).equals(Settings.FILE)
                || kit.sources().stream().anyMatch(file.file()::startsWith));
    return files;
  }

  /** The site's own stylesheets, and the blocks that no bundle of any project holds. */
  private static List<Path> unbundled(
      SelectedProject project, List<SourceText> site, Set<Path> bundled) {
    Set<Path> files = new TreeSet<>();
    Library library = project.design().library();
    for (Entity entity : library.entities()) {
      library.files(entity).stream()
          .filter(file -> file.tech().isStyle())
          .forEach(file -> files.add(file.path()));
    }
    Stream.concat(site.stream(), templatesOf(project).stream())
        .map(SourceText::file)
        .filter(StyleFiles::isEntry)
        .forEach(files::add);
    files.removeAll(bundled);
    return List.copyOf(files);
  }

  private static List<SourceText> templatesOf(SelectedProject project) {
    List<BundleSelection> bundles = new ArrayList<>(List.of(project.main()));
    project.pages().forEach(page -> bundles.add(page.bundle()));
    project.widgets().forEach(widget -> bundles.add(widget.bundle()));
    // The HTML that BEMJSON renders has the name of its source, which comes first.
    Map<Path, SourceText> texts = new LinkedHashMap<>();
    for (BundleSelection bundle : bundles) {
      if (bundle.usage() != null) {
        bundle.usage().texts().forEach(text -> texts.putIfAbsent(text.file(), text));
      }
    }
    return List.copyOf(texts.values());
  }

  private LintedProject project(
      Kit kit,
      CompiledProject compiled,
      LinkedProject linked,
      CompiledProject others,
      List<Path> extra,
      List<SourceText> site,
      List<Diagnostic> errorsOfOthers) {
    SelectedProject selected = compiled.selected();
    Map<Path, CompiledStylesheet> stylesheets = new LinkedHashMap<>(compiled.stylesheets());
    stylesheets.putAll(others.stylesheets());
    for (Path imported : new TreeSet<>(linked.styleSources())) {
      if (!StyleFiles.isSass(imported)) {
        stylesheets.computeIfAbsent(imported, file -> inputs.get(new ParseCss(file)));
      }
    }
    Set<Path> inBundles = new HashSet<>(linked.styleSources());

    Map<Path, SourceText> texts = new LinkedHashMap<>();
    stylesheets
        .values()
        .forEach(
            stylesheet ->
                stylesheet.sources().forEach(text -> texts.putIfAbsent(text.file(), text)));
    Stream.concat(templatesOf(selected).stream(), site.stream())
        .forEach(text -> texts.putIfAbsent(text.file(), text));
    List<Diagnostic> uncompiled = new ArrayList<>();
    for (Path file : extra) {
      if (!stylesheets.containsKey(file)) {
        diagnostics.guard(() -> texts.computeIfAbsent(file, inputs::text));
        uncompiled.add(notCompiled(file, errorsOfOthers));
      }
    }
    Library library = selected.design().library();
    for (Entity entity : new TreeSet<>(library.entities())) {
      for (BlockFile file : library.files(entity)) {
        if (file.tech() == Tech.JS || file.tech() == Tech.TEMPLATE) {
          diagnostics.guard(() -> texts.computeIfAbsent(file.path(), inputs::text));
        }
      }
    }
    List<LintedFile> files = new ArrayList<>();
    for (SourceText text : texts.values()) {
      files.add(
          inputs.get(
              new LintedFile.Scan(
                  text,
                  ownership(text.file(), kit, selected.design(), site),
                  inBundles.contains(text.file()))));
    }
    return new LintedProject(
        selected, kit.root(), List.copyOf(stylesheets.values()), files, uncompiled, inputs);
  }

  private static LintedFile.Owner ownership(
      Path file, Kit kit, Design design, List<SourceText> site) {
    if (site.stream().anyMatch(text -> text.file().equals(file))) {
      return LintedFile.Owner.USER;
    }
    boolean inLibrary = Packages.holds(Path.of(FileNames.relative(kit.root(), file)));
    for (Path folder : ListedPath.paths(design.settings().sass().loadPaths())) {
      inLibrary |=
          file.startsWith(folder)
              && !kit.root().startsWith(folder)
              && kit.sources().stream().noneMatch(own -> own.startsWith(folder));
    }
    if (inLibrary) {
      return LintedFile.Owner.LIBRARY;
    }
    boolean inOtherKit =
        !file.startsWith(kit.root())
            && design.project().layers().stream()
                .anyMatch(layer -> file.startsWith(layer.folder()));
    return inOtherKit ? LintedFile.Owner.OTHER_KIT : LintedFile.Owner.USER;
  }

  private static Diagnostic notCompiled(Path file, List<Diagnostic> errors) {
    Diagnostic warning =
        Code.NOT_COMPILED
            .warning("this file does not compile, so only its text is checked")
            .in(file);
    for (Diagnostic error : errors) {
      boolean concerns =
          file.equals(error.file())
              || error.notes().stream()
                  .anyMatch(note -> note.span() != null && note.span().file().equals(file));
      if (error.isError() && concerns) {
        return warning.withNote(error.message(), error.span());
      }
    }
    return warning;
  }
}
