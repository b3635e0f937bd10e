package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.inspect.Fact.Kind;
import dev.kitsmith.internal.pipeline.BundleSelection;
import dev.kitsmith.internal.pipeline.SelectedProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a page or a widget selects for itself, beside the project's own bundle.
 *
 * @param sources the page's file, or those of the widget's placeholder
 */
record SideBundle(Kind kind, String name, List<Path> sources, BundleSelection selection) {
  /** The project's pages, then its widgets. */
  static List<SideBundle> all(SelectedProject project) {
    List<SideBundle> all = new ArrayList<>();
    for (SelectedProject.SelectedPage each : project.pages()) {
      all.add(
          new SideBundle(
              Kind.PAGE, each.page().name(), List.of(each.page().file()), each.bundle()));
    }
    for (SelectedProject.SelectedWidget each : project.widgets()) {
      all.add(
          new SideBundle(
              Kind.WIDGET, each.widget().name(), each.placeholder().files(), each.bundle()));
    }
    return all;
  }

  SortedSet<Entity> entities() {
    SortedSet<Entity> all = new TreeSet<>(selection.styles().entities());
    all.addAll(selection.scripts().entities());
    return all;
  }
}
