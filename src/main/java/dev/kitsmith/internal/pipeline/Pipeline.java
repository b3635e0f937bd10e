package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.icons.glyphs.GlyphLock;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.FindProject;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.LoadKit;
import dev.kitsmith.internal.kit.LockGlyphs;
import dev.kitsmith.internal.kit.MisplacedFiles;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.kit.ProjectFaults;
import dev.kitsmith.internal.kit.ResolveProject;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.SassEngines;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * The stages of one build. Each takes the values of the stage before and returns new ones, for all
 * projects side by side. A project at which a stage ends in a fault is reported and left out.
 */
public final class Pipeline {
  static final String LEDGER = ".kitsmith";

  private final BuildOptions options;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final LoadKit source;
  private final Timings timings = new Timings();

  public Pipeline(BuildOptions options, Inputs inputs, Diagnostics diagnostics) {
    this.options = options;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.source =
        new LoadKit(
            options.root(), options.projects(), options.bundler() ? BundlerEmitter.SETTINGS : "");
  }

  /**
   * The whole build. A kit that cannot be loaded, or whose output has no place, is a {@link Fault}.
   */
  BuildResult build(SassEngines engines, WriteOptions writing, BiPredicate<Path, byte[]> holds) {
    Kit kit = load();
    OutputGuard.keepApart(out(kit), kit, inputs);
    warmUp(kit, engines);
    List<Design> designs = resolve(kit.projects());
    MisplacedFiles.report(kit, out(kit), designs, inputs, diagnostics);
    List<SelectedProject> selected = select(kit, designs);
    List<CompiledProject> compiled = compile(selected, engines);
    List<LinkedProject> linked = link(kit, compiled);
    Compilation files = emit(kit, compiled, linked, engines);
    return write(files, writing, holds);
  }

  /** Reads the settings, and finds the projects and their layers. */
  public Kit load() {
    return timings.measure("load", () -> inputs.get(source, diagnostics));
  }

  /** Resolves each project's tokens, draws its icons and finds its blocks. */
  public List<Design> resolve(List<Project> projects) {
    return forEach(
        "resolve", projects, project -> project, project -> new ResolveProject(id(project)));
  }

  /**
   * Chooses the blocks that go into each bundle: the project's own, and its pages' and widgets'.
   */
  public List<SelectedProject> select(Kit kit, List<Design> designs) {
    List<Path> outputs = List.of(kit.out(), inputs.realPath(out(kit)));
    return forEach(
        "select", designs, Design::project, design -> new SelectProject(design, outputs));
  }

  /** Turns each selected Sass or CSS file into rules. */
  public List<CompiledProject> compile(List<SelectedProject> projects, SassEngines engines) {
    List<CompiledProject> compiled = compile(projects, SelectedProject::styleFiles, engines);
    // These files are in no bundle and are only searched for fonts, so their faults stop nothing.
    StyleCompiler quiet =
        new StyleCompiler(engines, options, inputs, new ProjectFaults(source, inputs));
    List<CompiledProject> faceFiles =
        timings.measure(
            "compile",
            () ->
                quiet.compile(
                    projects,
                    project -> inputs.get(new SharedFaces.FindFaceFiles(project)),
                    this::id));
    for (int i = 0; i < compiled.size(); i++) {
      compiled.get(i).stylesheets().putAll(faceFiles.get(i).stylesheets());
    }
    return compiled;
  }

  /** The same for any style files of each project. */
  public List<CompiledProject> compile(
      List<SelectedProject> projects,
      Function<SelectedProject, List<Path>> files,
      SassEngines engines) {
    return stage(
        "compile",
        faults ->
            new StyleCompiler(engines, options, inputs, faults).compile(projects, files, this::id));
  }

  /** Joins the rules and scripts of each bundle, and follows their imports and addresses. */
  public List<LinkedProject> link(Kit kit, List<CompiledProject> projects) {
    List<LinkedProject> linked =
        forEach(
            "link",
            projects,
            project -> project.selected().design().project(),
            project -> new LinkProject(project, options));
    // After an error, it is not known which files would have been loaded.
    if (!diagnostics.hasErrors()) {
      UnbuiltStyles.report(kit, out(kit), linked, inputs, diagnostics);
      if (options.projects().isEmpty()) {
        UnusedFonts.report(linked, diagnostics);
      }
    }
    return linked;
  }

  /** Turns everything into the bytes of files. */
  Compilation emit(
      Kit kit, List<CompiledProject> compiled, List<LinkedProject> projects, SassEngines engines) {
    ExampleBundler bundler =
        new ExampleBundler(
            kit, options, (project, own) -> compileAside(project, engines, own), inputs);
    return timings.measure(
        "emit",
        () -> {
          List<OutputFile> files =
              new KitEmitter(
                      kit, options, new GuideEmitter(kit, bundler, inputs), inputs, diagnostics)
                  .emit(compiled, projects, out(kit), new ProjectFaults(source, inputs));
          Map<Path, byte[]> locks =
              inputs.get(new LockGlyphs(source)).map(GlyphLock::changes).orElse(Map.of());
          return Compilation.of(target(out(kit)), files, locks, inputs, diagnostics);
        });
  }

  /** Compiles style files that the project does not ship, and keeps their faults apart. */
  private CompiledProject compileAside(
      SelectedProject project, SassEngines engines, Diagnostics own) {
    ProjectFaults faults = new ProjectFaults(source, inputs);
    List<CompiledProject> compiled =
        new StyleCompiler(engines, options, inputs, faults)
            .compile(List.of(project), SelectedProject::styleFiles, this::id);
    faults.reportTo(own);
    return compiled.get(0);
  }

  /** Brings the output folder up to date, or compares it with the files. */
  BuildResult write(Compilation files, WriteOptions writing, BiPredicate<Path, byte[]> holds) {
    return writing.apply(files, holds, timings);
  }

  /** The result of a build that a fault has ended. It has no files, and so writes none. */
  BuildResult failure(Fault fault) {
    diagnostics.add(fault.diagnostic());
    return WriteOptions.IN_MEMORY.apply(
        Compilation.of(target(options.root()), List.of(), Map.of(), inputs, diagnostics), timings);
  }

  /** Lets Sass start up while the stages before {@code compile} run. */
  public void warmUp(Kit kit, SassEngines engines) {
    engines.startBuild();
    timings.measure("load", () -> StyleCompiler.enginesOf(kit, inputs)).forEach(engines::warmUp);
  }

  private <T, R> List<R> forEach(
      String name, List<T> items, Function<T, Project> project, Function<T, Query<R>> query) {
    return stage(name, faults -> faults.runEach(items, project, query));
  }

  /** Runs a stage, and reports each of its faults once, with the projects that it holds in. */
  private <R> R stage(String name, Function<ProjectFaults, R> work) {
    return timings.measure(
        name,
        () -> {
          ProjectFaults faults = new ProjectFaults(source, inputs);
          R result = work.apply(faults);
          faults.reportTo(diagnostics);
          return result;
        });
  }

  private FindProject id(Project project) {
    return new FindProject(source, project.name());
  }

  private Path out(Kit kit) {
    return options.out() == null ? kit.out() : options.out();
  }

  private Compilation.Target target(Path folder) {
    return new Compilation.Target(folder, LEDGER, options.projects());
  }
}
