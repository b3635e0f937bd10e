package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.query.QueryKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Projects that compile the same files. It is part of many keys, so it is quick to compare. */
public final class ProjectGroup {
  private final List<Query<SassContext>> projects;
  private final QueryKey key;

  public ProjectGroup(Collection<? extends Query<SassContext>> projects) {
    this.projects = List.copyOf(projects);
    List<Object> keys = new ArrayList<>();
    projects.forEach(project -> keys.add(project.key()));
    this.key = new QueryKey(ProjectGroup.class, keys);
  }

  List<Query<SassContext>> projects() {
    return projects;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProjectGroup that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
