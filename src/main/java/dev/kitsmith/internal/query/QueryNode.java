package dev.kitsmith.internal.query;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One query with its latest result, and what it read to get that. */
final class QueryNode<V> {
  private final Query<V> query;
  private @Nullable QueryResult<V> result;
  private Dependency[] dependencies = {};

  /** Set after {@link #result}, so that a thread which sees its own build here needs no lock. */
  private volatile @Nullable Revision checkedIn;

  /** Whether the last successful build used it. Only the engine's clean-up reads and sets this. */
  boolean usedInLastSuccess;

  QueryNode(Query<V> query) {
    this.query = query;
  }

  /** The result for a build. The first thread to ask brings it up to date, and the others wait. */
  QueryResult<V> resultIn(Revision revision) {
    return checkedIn == revision ? requireNonNull(result) : update(revision);
  }

  private synchronized QueryResult<V> update(Revision revision) {
    if (result == null || (checkedIn != revision && (result.hasErrors() || isStale(revision)))) {
      result = compute(revision).replacing(result);
    }
    checkedIn = revision;
    return result;
  }

  boolean wasUsedIn(Revision revision) {
    return checkedIn == revision;
  }

  synchronized List<Dependency> dependencies() {
    return List.of(dependencies);
  }

  /**
   * The dependencies are checked in the order in which they were read, up to the first change. What
   * comes after that may no longer be needed, and may not even make sense.
   */
  private boolean isStale(Revision revision) {
    for (Dependency dependency : dependencies) {
      if (!dependency.isUnchanged(revision)) {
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
