package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The dependency graph of a stack of levels, with wildcards expanded and {@code noDeps} applied.
 */
public final class Graph {
  /** A link, and the {@code noDeps} on its own level or above that cancel it. */
  record Edge(Link link, int level, List<Link> removals) {
    /**
     * The technology of the target that is needed while {@code built} is built; null if the link
     * does not apply or is cancelled.
     */
    @Nullable String leadsTo(String built) {
      String tech = link.leadsTo(built);
      for (Link removal : removals) {
        if (tech != null
            && (tech.equals(removal.leadsTo(built)) || tech.equals(removal.leadsTo(tech)))) {
          return null;
        }
      }
      return tech;
    }
  }

  private final List<Entity> entities;
  private final Map<Entity, List<Entity>> values = new HashMap<>();
  private final Map<Entity, List<Edge>> edges = new HashMap<>();
  private final Map<Entity, List<Link>> removals = new LinkedHashMap<>();
  private final Set<Entity> mentioned;

  /**
   * Joins levels.
   *
   * @param entities all that exist
   * @param levels the links of each level, lowest first
   */
  public Graph(List<Entity> entities, List<List<Link>> levels) {
    this.entities = List.copyOf(entities);
    this.mentioned = new HashSet<>(entities);
    for (Entity entity : entities) {
      if (entity.value().isPresent()) {
        put(values, entity.withModifier(entity.modifier().orElseThrow()), entity);
      }
    }
    // Go from the top level down, so that a link sees only the noDeps of its own level and above.
    Map<List<Entity>, List<Link>> removalsByEnds = new HashMap<>();
    for (int level = levels.size() - 1; level >= 0; level--) {
      List<Link> links = expandWildcards(levels.get(level));
      for (Link link : links) {
        if (link.kind() == Link.Kind.NO) {
          put(removals, link.target(), link);
          put(removalsByEnds, List.of(link.source().subject(), link.target()), link);
        }
      }
      for (Link link : links) {
        if (link.kind() != Link.Kind.NO) {
          add(link, level, removalsByEnds);
        }
      }
    }
  }

  private List<Link> expandWildcards(List<Link> links) {
    List<Link> all = new ArrayList<>();
    for (Link link : links) {
      if (link.anyValue()) {
        for (Entity value : values.getOrDefault(link.target(), List.of())) {
          all.add(link.withTarget(value));
        }
      } else {
        all.add(link);
      }
    }
    all.removeIf(link -> link.target().equals(link.source().subject()) && link.tech() == null);
    return all;
  }

  private void add(Link link, int level, Map<List<Entity>, List<Link>> removalsByEnds) {
    List<Link> cancelling = new ArrayList<>();
    for (Entity source : link.source().entities()) {
      cancelling.addAll(removalsByEnds.getOrDefault(List.of(source, link.target()), List.of()));
    }
    Edge edge = new Edge(link, level, cancelling);
    for (Entity source : link.source().entities()) {
      put(edges, source, edge);
    }
    mentioned.add(link.target());
  }

  private static <K, V> void put(Map<K, List<V>> map, K key, V value) {
    map.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  /** The {@code noDeps} whose target neither exists nor is needed: most likely typos. */
  public List<Link> unusedNoDeps() {
    List<Link> idle = new ArrayList<>();
    for (Map.Entry<Entity, List<Link>> removal : removals.entrySet()) {
      if (!mentioned.contains(removal.getKey())) {
        idle.addAll(removal.getValue());
      }
    }
    return idle;
  }

  /** The edges that apply only if {@code entity} is built. */
  List<Edge> edges(Entity entity) {
    return edges.getOrDefault(entity, List.of());
  }

  /** Every entity that no {@code noDeps} names for this technology. */
  List<Entity> kept(String tech) {
    List<Entity> kept = new ArrayList<>();
    for (Entity entity : entities) {
      boolean removed = false;
      for (Link removal : removals.getOrDefault(entity, List.of())) {
        removed |= tech.equals(removal.leadsTo(tech));
      }
      if (!removed) {
        kept.add(entity);
      }
    }
    return kept;
  }
}
