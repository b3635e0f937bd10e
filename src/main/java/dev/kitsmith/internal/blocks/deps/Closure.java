package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The transitive dependencies of some entities in one technology. Styles and scripts are followed
 * together, because a script may need another entity's styles.
 */
public final class Closure {
  private record Step(String tech, Reason reason, @Nullable Step cause) {}

  private final Graph graph;
  private final String tech;
  private final Map<String, Map<Entity, Step>> reached = new HashMap<>();
  private final Map<Entity, Step> built = new LinkedHashMap<>();
  private final Deque<Step> queue = new ArrayDeque<>();

  private Closure(Graph graph, String tech) {
    this.graph = graph;
    this.tech = tech;
    reached.put(tech, built);
  }

  /** With {@code everything}, each entity that no {@code noDeps} names is a root too. */
  public static Closure of(Graph graph, List<Reason> roots, boolean everything, String tech) {
    return new Closure(graph, tech).from(List.of(tech, Link.CSS, Link.JS), roots, everything);
  }

  /** Only what the scripts of the roots, and of their dependencies, need of {@code tech}. */
  public static Closure forScripts(
      Graph graph, List<Reason> roots, boolean everything, String tech) {
    return new Closure(graph, tech).from(List.of(Link.CSS, Link.JS), roots, everything);
  }

  private Closure from(List<String> techs, List<Reason> roots, boolean everything) {
    for (String followed : new LinkedHashSet<>(techs)) {
      start(followed, roots, everything);
    }
    while (!queue.isEmpty()) {
      follow(queue.remove());
    }
    return this;
  }

  private void start(String followed, List<Reason> roots, boolean everything) {
    for (Reason root : roots) {
      reach(new Step(followed, root, null));
    }
    for (Entity entity : everything ? graph.kept(followed) : List.<Entity>of()) {
      reach(new Step(followed, new Reason(entity, Reason.Kind.DECLARED, null), null));
    }
    for (Reason root : roots) {
      for (Entity ancestor : Ancestors.implied(root.entity())) {
        Reason reason = new Reason(ancestor, Reason.Kind.OWNER, root.span());
        reach(new Step(followed, reason, new Step(followed, root, null)));
      }
    }
  }

  private void reach(Step step) {
    if (reached(step.tech()).putIfAbsent(step.reason().entity(), step) == null) {
      queue.add(step);
    }
  }

  private Map<Entity, Step> reached(String followed) {
    return reached.computeIfAbsent(followed, unused -> new HashMap<>());
  }

  private void follow(Step step) {
    Map<Entity, Step> peers = reached(step.tech());
    for (Graph.Edge edge : graph.edges(step.reason().entity())) {
      Link link = edge.link();
      String next = edge.leadsTo(step.tech());
      if (next != null
          && link.includesTarget()
          && peers.keySet().containsAll(link.source().entities())) {
        Reason.Kind kind = link.kind() == Link.Kind.MUST ? Reason.Kind.MUST : Reason.Kind.SHOULD;
        Reason reason = new Reason(link.target(), kind, link.span());
        reach(new Step(next, reason, peers.get(link.source().subject())));
      }
    }
  }

  public Set<Entity> entities() {
    return Collections.unmodifiableSet(built.keySet());
  }

  /** The links that apply between the entities of this closure. */
  public List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (Entity entity : built.keySet()) {
      edgesFrom(entity).forEach(edge -> links.add(edge.link()));
    }
    return links;
  }

  /** Those of one entity, by level and then as written. */
  List<Link> linksFrom(Entity entity) {
    List<Graph.Edge> edges = edgesFrom(entity);
    edges.sort(Comparator.comparingInt(Graph.Edge::level));
    return edges.stream().map(Graph.Edge::link).toList();
  }

  private List<Graph.Edge> edgesFrom(Entity entity) {
    List<Graph.Edge> edges = new ArrayList<>();
    for (Graph.Edge edge : graph.edges(entity)) {
      Link link = edge.link();
      if (link.source().subject().equals(entity)
          && !link.target().equals(entity)
          && tech.equals(edge.leadsTo(tech))
          && built.containsKey(link.target())
          && built.keySet().containsAll(link.source().entities())) {
        edges.add(edge);
      }
    }
    return edges;
  }

  /** The steps from a root to {@code entity}; none if it was not reached. */
  public List<Reason> reasons(Entity entity) {
    List<Reason> chain = new ArrayList<>();
    for (Step step = built.get(entity); step != null; step = step.cause()) {
      chain.add(step.reason());
    }
    Collections.reverse(chain);
    return chain;
  }
}
