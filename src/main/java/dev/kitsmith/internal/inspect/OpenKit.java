package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.Output;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Designer;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.KitReader;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.pipeline.GeneratedRules;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A kit whose projects can be looked into. Faults in single projects are collected. */
final class OpenKit {
  private final Inputs inputs = new Inputs();
  private final Diagnostics diagnostics;
  private final Kit kit;
  private final Designer designer;

  /** Every project is read, since all of them have a say in the glyphs' code points. */
  OpenKit(Path folder, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.kit = KitReader.read(folder, List.of(), inputs, diagnostics);
    this.designer = new Designer(kit, List.of(kit.out()), inputs, diagnostics);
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
    return Parallel.map(chosen, project -> diagnostics.attempt(() -> site(project))).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Site site(Project project) {
    Design design = designer.design(project);
    Set<Entity> generated = GeneratedRules.entitiesOf(design);
    Function<Output, Selection> select =
        output ->
            design
                .library()
                .select(design.content(), design.settings().include(), generated, output);
    return new Site(
        design,
        generated,
        select.apply(Output.STYLES),
        select.apply(Output.SCRIPTS),
        SideBundle.all(design, generated, inputs, diagnostics),
        designer.icons(project),
        designer.glyphFiles(project));
  }
}
