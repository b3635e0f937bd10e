package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

/**
 * Picks one project out of its kit. Queries name a project by this, and so are not disturbed by a
 * change in another project.
 */
public record FindProject(LoadKit kit, String name) implements Query<Project> {
  @Override
  public List<?> key() {
    return List.of(kit.key(), name);
  }

  @Override
  public Project compute(Inputs inputs, Diagnostics diagnostics) {
    for (Project project : inputs.get(kit).projects()) {
      if (project.name().equals(name)) {
        return project;
      }
    }
    throw new IllegalStateException("the kit has no project " + name);
  }
}
