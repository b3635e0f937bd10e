package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.deps.Vertex.Wait;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Orders entities: each waits for its {@code mustDeps} and, where those allow, for its owners.
 *
 * <p>An entity moves back behind what it needs, and nothing is ever pulled forward. Its place thus
 * depends only on what it waits for, and two entities cascade alike on every page that has both.
 */
public final class Order {
  private final Map<Entity, Vertex> vertices = new LinkedHashMap<>();
  private final PriorityQueue<Vertex> ready = new PriorityQueue<>();
  private final List<Entity> placed = new ArrayList<>();

  /** The waits followed in search of a cycle, and where each waiter stands among them. */
  private final List<Wait> trail = new ArrayList<>();

  private final Map<Vertex, Integer> onTrail = new HashMap<>();
  private final Convention convention;
  private final Diagnostics diagnostics;

  private Order(Convention convention, Diagnostics diagnostics) {
    this.convention = convention;
    this.diagnostics = diagnostics;
  }

  /**
   * All of {@code entities}, which keep their order where nothing else decides. Cycles are
   * reported.
   */
  public static List<Entity> of(
      List<Entity> entities, List<Link> links, Convention convention, Diagnostics diagnostics) {
    Order order = new Order(convention, diagnostics);
    order.connect(entities, links);
    if (!order.sort()) {
      // What was caught in a cycle came last; with the cycles broken, it finds its proper place.
      order.sort();
    }
    return order.placed;
  }

  private void connect(List<Entity> entities, List<Link> links) {
    Map<String, Integer> blockRanks = new HashMap<>();
    for (Entity entity : entities) {
      int rank = vertices.size();
      int blockRank = blockRanks.computeIfAbsent(entity.block(), block -> rank);
      vertices.put(entity, new Vertex(entity, rank, blockRank));
    }
    // Which owner gives way in a tangle must not depend on the order in which links were written.
    List<Link> byTarget = new ArrayList<>(links);
    byTarget.sort(Comparator.comparing(Link::target));
    Set<List<Entity>> musts = new HashSet<>();
    for (Link link : byTarget) {
      Entity subject = link.source().subject();
      if (link.kind() == Link.Kind.MUST && musts.add(List.of(subject, link.target()))) {
        vertex(subject).waitFor(vertex(link.target()), link);
      }
    }
    for (Entity entity : entities) {
      for (Entity owner : Owners.all(entity)) {
        if (vertices.containsKey(owner) && !musts.contains(List.of(owner, entity))) {
          vertex(entity).waitFor(vertex(owner), null);
        }
      }
    }
  }

  private Vertex vertex(Entity entity) {
    return Objects.requireNonNull(vertices.get(entity));
  }

  /** Places every vertex, and says whether that went without breaking a cycle. */
  private boolean sort() {
    placed.clear();
    for (Vertex vertex : vertices.values()) {
      vertex.reset();
      if (vertex.pending == 0) {
        ready.add(vertex);
      }
    }
    placeReady();
    boolean smooth = placed.size() == vertices.size();
    for (Vertex vertex : vertices.values()) {
      while (!vertex.placed) {
        breakCycle(findCycle(vertex));
        placeReady();
      }
    }
    return smooth;
  }

  private void placeReady() {
    while (!ready.isEmpty()) {
      Vertex vertex = ready.remove();
      vertex.placed = true;
      placed.add(vertex.entity);
      for (Wait wait : vertex.waiters) {
        if (!wait.dropped) {
          wait.waiter.standBehind(vertex);
          release(wait.waiter);
        }
      }
    }
  }

  private void release(Vertex vertex) {
    if (--vertex.pending == 0) {
      ready.add(vertex);
    }
  }

  /** The trail is kept between calls, so a long way that leads to many cycles is walked once. */
  private List<Wait> findCycle(Vertex start) {
    while (!trail.isEmpty() && trail.get(trail.size() - 1).awaited.placed) {
      onTrail.remove(trail.remove(trail.size() - 1).waiter);
    }
    Vertex at = trail.isEmpty() ? start : trail.get(trail.size() - 1).awaited;
    while (onTrail.putIfAbsent(at, trail.size()) == null) {
      Wait wait = at.openWait();
      trail.add(wait);
      at = wait.awaited;
    }
    List<Wait> loop = trail.subList(Objects.requireNonNull(onTrail.get(at)), trail.size());
    List<Wait> cycle = List.copyOf(loop);
    loop.clear();
    cycle.forEach(wait -> onTrail.remove(wait.waiter));
    return cycle;
  }

  /**
   * An owner gives way to what its {@code mustDeps} lead to. A cycle of those alone is an error.
   */
  private void breakCycle(List<Wait> cycle) {
    List<Link> hops = new ArrayList<>();
    for (int i = 0; i < cycle.size(); i++) {
      Wait wait = cycle.get(i);
      if (wait.link != null) {
        hops.add(wait.link);
      } else if (cycle.get((i + 1) % cycle.size()).link != null) {
        drop(wait);
        return;
      }
    }
    diagnostics.add(Cycles.error(hops, convention));
    cycle.forEach(this::drop);
  }

  private void drop(Wait wait) {
    wait.dropped = true;
    release(wait.waiter);
  }
}
