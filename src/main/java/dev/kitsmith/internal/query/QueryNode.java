package dev.kitsmith.internal.query;

import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One query with its latest result, and what it read to get that. */
final class QueryNode<V> {
  private final Query<V> query;
  private @Nullable QueryResult<V> result;
  private List<Dependency> dependencies = List.of();
  private @Nullable Revision checkedIn;

  QueryNode(Query<V> query) {
    this.query = query;
  }

  /** The result for a build. The first thread to ask brings it up to date, and the others wait. */
  synchronized QueryResult<V> resultIn(Revision revision) {
    if (result == null || (checkedIn != revision && (result.hasErrors() || isStale(revision)))) {
      result = compute(revision).replacing(result);
    }
    checkedIn = revision;
    return result;
  }

  synchronized boolean wasUsedIn(Revision revision) {
    return checkedIn == revision;
  }

  synchronized List<Dependency> dependencies() {
    return dependencies;
  }

  /**
   * The dependencies are checked in the order in which they were read, up to the first change. What
   * comes after that may no longer be needed, and may not even make sense.
   */
  private boolean isStale(Revision revision) {
    Inputs inputs = new Inputs(revision);
    for (Dependency dependency : dependencies) {
      if (!dependency.isUnchanged(inputs)) {
        return true;
      }
    }
    return false;
  }

  private QueryResult<V> compute(Revision revision) {
    Inputs inputs = new Inputs(revision);
    Diagnostics diagnostics = new Diagnostics();
    QueryResult<V> computed;
    try {
      computed = new QueryResult<>(query.compute(inputs, diagnostics), null, diagnostics.sorted());
    } catch (Fault fault) {
      computed = new QueryResult<>(null, fault, diagnostics.sorted());
    }
    dependencies = inputs.dependencies();
    return computed;
  }
}
