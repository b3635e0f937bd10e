package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.deps.Vertex.Constraint;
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
 * Sorts entities topologically. Each comes after its {@code mustDeps} and, where those allow, after
 * its ancestors: the block, element or modifier that it belongs to.
 *
 * <p>An entity is moved later, behind what it needs, and nothing is ever moved earlier. Its
 * position thus depends only on its own prerequisites, and two entities cascade in the same order
 * on every page that has both.
 */
public final class Order {
  private final Map<Entity, Vertex> vertices = new LinkedHashMap<>();
  private final PriorityQueue<Vertex> ready = new PriorityQueue<>();
  private final List<Entity> placed = new ArrayList<>();

  /**
   * The path of constraints followed in search of a cycle. {@code pathIndex} has the position of
   * each dependent vertex in it.
   */
  private final List<Constraint> path = new ArrayList<>();

  private final Map<Vertex, Integer> pathIndex = new HashMap<>();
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
      // Entities in or behind a cycle were placed last. Now that the cycles are broken, a second
      // sort puts them where they belong.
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
    // Sort the links, so that the constraint that is dropped to break a cycle does not depend on
    // the order in which they were written.
    List<Link> byTarget = new ArrayList<>(links);
    byTarget.sort(Comparator.comparing(Link::target));
    Set<List<Entity>> musts = new HashSet<>();
    for (Link link : byTarget) {
      Entity subject = link.source().subject();
      if (link.kind() == Link.Kind.MUST && musts.add(List.of(subject, link.target()))) {
        vertex(subject).addPrerequisite(vertex(link.target()), link);
      }
    }
    for (Entity entity : entities) {
      for (Entity ancestor : Ancestors.all(entity)) {
        if (vertices.containsKey(ancestor) && !musts.contains(List.of(ancestor, entity))) {
          vertex(entity).addPrerequisite(vertex(ancestor), null);
        }
      }
    }
  }

  private Vertex vertex(Entity entity) {
    return Objects.requireNonNull(vertices.get(entity));
  }

  /** Places every vertex, and returns true if no cycle had to be broken. */
  private boolean sort() {
    placed.clear();
    for (Vertex vertex : vertices.values()) {
      vertex.reset();
      if (vertex.pending == 0) {
        ready.add(vertex);
      }
    }
    placeReady();
    boolean acyclic = placed.size() == vertices.size();
    for (Vertex vertex : vertices.values()) {
      while (!vertex.placed) {
        breakCycle(findCycle(vertex));
        placeReady();
      }
    }
    return acyclic;
  }

  private void placeReady() {
    while (!ready.isEmpty()) {
      Vertex vertex = ready.remove();
      vertex.placed = true;
      placed.add(vertex.entity);
      for (Constraint constraint : vertex.dependents) {
        if (!constraint.dropped) {
          constraint.dependent.moveAfter(vertex);
          release(constraint.dependent);
        }
      }
    }
  }

  private void release(Vertex vertex) {
    if (--vertex.pending == 0) {
      ready.add(vertex);
    }
  }

  /**
   * Finds a cycle among the unplaced vertices. The path is kept between calls, so a long path that
   * leads to many cycles is walked only once.
   */
  private List<Constraint> findCycle(Vertex start) {
    while (!path.isEmpty() && path.get(path.size() - 1).prerequisite.placed) {
      pathIndex.remove(path.remove(path.size() - 1).dependent);
    }
    Vertex at = path.isEmpty() ? start : path.get(path.size() - 1).prerequisite;
    while (pathIndex.putIfAbsent(at, path.size()) == null) {
      Constraint constraint = at.firstUnmet();
      path.add(constraint);
      at = constraint.prerequisite;
    }
    List<Constraint> loop = path.subList(Objects.requireNonNull(pathIndex.get(at)), path.size());
    List<Constraint> cycle = List.copyOf(loop);
    loop.clear();
    cycle.forEach(constraint -> pathIndex.remove(constraint.dependent));
    return cycle;
  }

  /**
   * Breaks a cycle by dropping the constraint that an entity follows its ancestor. A cycle of
   * {@code mustDeps} alone is an error.
   */
  private void breakCycle(List<Constraint> cycle) {
    List<Link> hops = new ArrayList<>();
    for (int i = 0; i < cycle.size(); i++) {
      Constraint constraint = cycle.get(i);
      if (constraint.link != null) {
        hops.add(constraint.link);
      } else if (cycle.get((i + 1) % cycle.size()).link != null) {
        drop(constraint);
        return;
      }
    }
    diagnostics.add(Cycles.error(hops, convention));
    cycle.forEach(this::drop);
  }

  private void drop(Constraint constraint) {
    constraint.dropped = true;
    release(constraint.dependent);
  }
}
