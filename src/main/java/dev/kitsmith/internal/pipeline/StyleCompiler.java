package dev.kitsmith.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.blocks.ReadLevel;
import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.blocks.bundle.ParseCss;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.FindProject;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.kit.ProjectFaults;
import dev.kitsmith.internal.kit.ResolveSassContext;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.CompileSassVariants;
import dev.kitsmith.internal.sass.CompileSassVariants.Outcome;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.sass.ProjectGroup;
import dev.kitsmith.internal.sass.SassContext;
import dev.kitsmith.internal.sass.SassEngines;
import dev.kitsmith.internal.sass.SassOptions;
import dev.kitsmith.internal.sass.SassRequest;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The stage {@code compile}. It goes file by file and not project by project, as projects share
 * most files.
 */
record StyleCompiler(
    SassEngines engines, BuildOptions options, Inputs inputs, ProjectFaults faults) {
  /** A file, and the projects that compile it with the same options. */
  private record SharedFile(SassRequest request, Map<String, Query<SassContext>> projects) {}

  /** The engines of the projects that have any Sass. */
  static Set<SassOptions.Kind> enginesOf(Kit kit, Inputs inputs) {
    Set<SassOptions.Kind> kinds = new HashSet<>();
    for (Project project : kit.projects()) {
      boolean hasSass = false;
      for (Path entry : project.styles()) {
        hasSass |= StyleFiles.isSass(entry);
      }
      for (ListedPath level : project.levels()) {
        hasSass |=
            !inputs
                .get(new ReadLevel(level, project.settings().naming()))
                .files(Tech.SASS)
                .isEmpty();
      }
      if (hasSass) {
        kinds.add(project.settings().sass().engine());
      }
    }
    return kinds;
  }

  List<CompiledProject> compile(
      List<SelectedProject> projects,
      Function<SelectedProject, List<Path>> wanted,
      Function<Project, FindProject> ids) {
    List<SharedFile> files = sharedFiles(projects, wanted, ids);
    Map<Set<String>, ProjectGroup> groups = new HashMap<>();
    for (SharedFile file : files) {
      groups.computeIfAbsent(
          file.projects().keySet(), unused -> new ProjectGroup(file.projects().values()));
    }
    Iterator<List<Outcome>> results =
        Parallel.map(
                files, file -> compile(file, requireNonNull(groups.get(file.projects().keySet()))))
            .iterator();
    Map<String, CompiledProject> compiled = new LinkedHashMap<>();
    for (SelectedProject project : projects) {
      faults.of(project.design().project());
      compiled.put(
          project.design().project().name(), new CompiledProject(project, new LinkedHashMap<>()));
    }
    for (SharedFile file : files) {
      Iterator<String> names = file.projects().keySet().iterator();
      for (Outcome result : results.next()) {
        CompiledProject own = requireNonNull(compiled.get(names.next()));
        faults.of(own.selected().design().project()).addAll(result.diagnostics());
        result.stylesheet().ifPresent(rules -> own.stylesheets().put(file.request().file(), rules));
      }
    }
    return List.copyOf(compiled.values());
  }

  private List<SharedFile> sharedFiles(
      List<SelectedProject> projects,
      Function<SelectedProject, List<Path>> wanted,
      Function<Project, FindProject> ids) {
    Map<List<?>, SharedFile> files = new LinkedHashMap<>();
    for (SelectedProject selected : projects) {
      Project project = selected.design().project();
      Settings settings = project.settings();
      Query<SassContext> context = new ResolveSassContext(ids.apply(project));
      for (Path file : wanted.apply(selected)) {
        SassRequest request =
            new SassRequest(engines, file, settings.sass(), options.mapsSources(settings));
        files
            .computeIfAbsent(
                request.key(), unused -> new SharedFile(request, new LinkedHashMap<>()))
            .projects()
            .put(project.name(), context);
      }
    }
    return List.copyOf(files.values());
  }

  /** What comes of the file in each of its projects. */
  private List<Outcome> compile(SharedFile file, ProjectGroup projects) {
    Diagnostics found = new Diagnostics();
    Optional<CompiledStylesheet> rules = Optional.empty();
    try {
      if (StyleFiles.isSass(file.request().file())) {
        return inputs.get(new CompileSassVariants(file.request(), projects));
      }
      rules = Optional.of(inputs.get(new ParseCss(file.request().file()), found));
    } catch (Fault fault) {
      found.add(fault.diagnostic());
    }
    return Collections.nCopies(file.projects().size(), new Outcome(rules, found.sorted()));
  }
}
