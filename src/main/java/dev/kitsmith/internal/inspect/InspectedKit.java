package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.kit.ProjectIcons;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.Pipeline;
import dev.kitsmith.internal.pipeline.SelectedProject;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * A kit that is taken through the first stages of a build. Faults in single projects are collected.
 */
final class InspectedKit {
  private final Inputs inputs = new Inputs();
  private final Diagnostics diagnostics;
  private final Pipeline pipeline;
  private final Kit kit;

  /** Every project is loaded, since all of them have a say in the glyphs' code points. */
  InspectedKit(Path folder, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.pipeline =
        new Pipeline(new BuildOptions(folder, null, List.of(), false, false), inputs, diagnostics);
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
    List<Project> chosen =
        kit.projects().stream().filter(it -> only.isEmpty() || only.contains(it.name())).toList();
    return pipeline.select(kit, pipeline.resolve(chosen)).stream().map(this::site).toList();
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
