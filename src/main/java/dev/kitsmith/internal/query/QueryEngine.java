package dev.kitsmith.internal.query;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Holds the results of queries from one build to the next. It serves one build at a time. */
public final class QueryEngine {
  private final Map<List<?>, QueryNode<?>> nodes = new ConcurrentHashMap<>();
  private Set<QueryNode<?>> lastSuccess = Set.of();

  /** Starts a build, in which the disk is looked at afresh. */
  public Inputs startBuild() {
    return new Inputs(new Revision(this));
  }

  /**
   * Forgets the results that the build did not use. A failed build may not have come to most of its
   * work, so the results of the last successful one are kept too.
   */
  public void finishBuild(Inputs build, boolean succeeded) {
    Revision finished = build.revision();
    nodes
        .values()
        .removeIf(node -> !node.wasUsedIn(finished) && (succeeded || !lastSuccess.contains(node)));
    if (succeeded) {
      lastSuccess = new HashSet<>(nodes.values());
    }
  }

  @SuppressWarnings("unchecked") // The key holds the query's class, and so settles V.
  <V> QueryNode<V> nodeFor(Query<V> query) {
    List<?> key = List.of(query.getClass(), query.key());
    QueryNode<?> node = nodes.get(key);
    return (QueryNode<V>)
        (node != null ? node : nodes.computeIfAbsent(key, unused -> new QueryNode<>(query)));
  }
}
