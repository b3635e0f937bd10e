package dev.kitsmith.internal.query;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Holds the results of queries from one build to the next. It serves one build at a time. */
public final class QueryEngine {
  private final Map<QueryKey, QueryNode<?>> nodes = new ConcurrentHashMap<>();

  private final ResultStore store;
  private @Nullable Revision last;

  public QueryEngine(ResultStore store) {
    this.store = store;
  }

  ResultStore store() {
    return store;
  }

  /** Starts a build, in which the disk is looked at afresh. */
  public Inputs startBuild() {
    return startBuild(List.of());
  }

  /**
   * Starts a build that need not read again what the last one did.
   *
   * @param changed all of the last build's paths that have changed since; empty if that is not
   *     known
   */
  public Inputs startBuild(Collection<Path> changed) {
    Map<Probe, Map<Path, Long>> unchanged =
        last == null || changed.isEmpty() ? Map.of() : last.without(changed);
    last = null;
    return new Inputs(new Revision(this, unchanged));
  }

  /**
   * Forgets the results that the build did not use. A failed build may not have come to most of its
   * work, so the results of the last successful one are kept too.
   */
  public void finishBuild(Inputs build, boolean succeeded) {
    Revision finished = build.revision();
    for (Iterator<QueryNode<?>> all = nodes.values().iterator(); all.hasNext(); ) {
      QueryNode<?> node = all.next();
      boolean used = node.wasUsedIn(finished);
      node.usedInLastSuccess = succeeded ? used : node.usedInLastSuccess;
      if (!used && !node.usedInLastSuccess) {
        all.remove();
      }
    }
    if (succeeded) {
      last = finished;
    }
  }

  @SuppressWarnings("unchecked") // The key holds the query's class, and so settles V.
  <V> QueryNode<V> nodeFor(Query<V> query) {
    QueryKey key = new QueryKey(query.getClass(), query.key());
    QueryNode<?> node = nodes.get(key);
    if (node == null) {
      QueryNode<V> made = new QueryNode<>(query);
      node = requireNonNullElse(nodes.putIfAbsent(key, made), made);
    }
    return (QueryNode<V>) node;
  }
}
