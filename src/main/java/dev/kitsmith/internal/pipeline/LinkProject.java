package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/** The stage {@code link} for one project. */
record LinkProject(CompiledProject project, BuildOptions options) implements Query<LinkedProject> {
  @Override
  public List<?> key() {
    return List.of(
        new Identity(project.selected()),
        Identity.ofEach(project.stylesheets().values()),
        options.minify());
  }

  @Override
  public LinkedProject compute(Inputs inputs, Diagnostics diagnostics) {
    SelectedProject selected = project.selected();
    BundleLinker linker =
        new BundleLinker(
            project, options.minifies(selected.design().settings()), inputs, diagnostics);
    List<LinkedProject.LinkedPage> pages = new ArrayList<>();
    for (SelectedProject.SelectedPage each : selected.pages()) {
      diagnostics.guard(
          () -> pages.add(new LinkedProject.LinkedPage(each.page(), linker.link(each.bundle()))));
    }
    List<LinkedProject.LinkedWidget> widgets = new ArrayList<>();
    for (SelectedProject.SelectedWidget each : selected.widgets()) {
      diagnostics.guard(
          () ->
              widgets.add(
                  new LinkedProject.LinkedWidget(
                      each.widget(),
                      each.placeholder(),
                      linker.linkWidget(each.widget().block(), each.bundle()),
                      linker.linkStyles(each.placeholderStyles()))));
    }
    return new LinkedProject(selected, linker.link(selected.main()), pages, widgets);
  }
}
