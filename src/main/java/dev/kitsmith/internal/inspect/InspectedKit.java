package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.inspect.visual.SiteVersion;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.kit.ProjectIcons;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.CompiledProject;
import dev.kitsmith.internal.pipeline.LinkedProject;
import dev.kitsmith.internal.pipeline.Pipeline;
import dev.kitsmith.internal.pipeline.SelectedProject;
import dev.kitsmith.internal.pipeline.StandaloneBundle;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.sass.SassEngines;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A kit that is taken through the first stages of a build. Faults in single projects are collected.
 */
final class InspectedKit {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final BuildOptions options;
  private final Pipeline pipeline;
  private final Kit kit;

  /** Every project is loaded, since all of them have a say in the glyphs' code points. */
  InspectedKit(Path folder, ResultStore store, Diagnostics diagnostics) {
    this.inputs = new Inputs(store);
    this.diagnostics = diagnostics;
    this.options = new BuildOptions(folder, null, List.of(), false, false);
    this.pipeline = new Pipeline(options, inputs, diagnostics);
    this.kit = pipeline.load();
  }

  /** Refuses a {@code --project} that is not among {@code known}. */
  static void requireProjects(List<String> names, Collection<String> known) {
    for (String name : names) {
      if (!known.contains(name)) {
        throw new Fault(Spelling.unknown(Code.UNKNOWN_PROJECT, "project", name, known));
      }
    }
  }

  Inputs inputs() {
    return inputs;
  }

  List<String> projectNames() {
    return kit.projects().stream().map(Project::name).toList();
  }

  /** The projects with these names; all of them if there are none. */
  List<Site> sites(List<String> only) {
    return select(only).stream().map(this::site).toList();
  }

  /**
   * The same projects compiled and linked, by name.
   *
   * @param faults gets those of these stages; after an error there are no projects
   */
  Map<String, CompiledSite> compile(List<String> only, SassEngines engines, Diagnostics faults) {
    Pipeline later = new Pipeline(options, inputs, faults);
    later.warmUp(kit, engines);
    List<CompiledProject> compiled = later.compile(select(only), engines);
    List<LinkedProject> linked = later.link(kit, compiled);
    Map<String, CompiledSite> sites = new HashMap<>();
    for (int i = 0; i < linked.size() && !faults.hasErrors(); i++) {
      CompiledProject project = compiled.get(i);
      Site site = site(project.selected());
      List<StandaloneBundle> bundles = StandaloneBundle.of(linked.get(i), inputs, faults);
      sites.put(
          site.name(),
          new CompiledSite(site, project, new SiteVersion(project, bundles, inputs), inputs));
    }
    return faults.hasErrors() ? Map.of() : sites;
  }

  private List<SelectedProject> select(List<String> only) {
    List<Project> chosen =
        kit.projects().stream().filter(it -> only.isEmpty() || only.contains(it.name())).toList();
    return pipeline.select(kit, pipeline.resolve(chosen));
  }

  private Site site(SelectedProject selected) {
    Project project = selected.design().project();
    return new Site(
        selected.design(),
        selected.generated().entities(),
        selected.main(),
        SideBundle.all(selected),
        ProjectIcons.bitmaps(project, inputs, diagnostics),
        ProjectIcons.glyphFiles(project, inputs, diagnostics));
  }
}
