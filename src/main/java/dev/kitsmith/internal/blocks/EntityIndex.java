package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.content.EntityPattern;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.blocks.deps.Graph;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.blocks.deps.Reason;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The entities that exist, on a level or as generated classes, and the names that miss them. */
final class EntityIndex {
  private final Map<String, Integer> firstLevels;
  private final Map<Entity, String> names = new LinkedHashMap<>();
  private final Graph graph;
  private final Convention convention;

  /** {@code firstLevels} has, for each block, the lowest level that holds any part of it. */
  EntityIndex(
      Set<Entity> entities,
      Map<String, Integer> firstLevels,
      List<List<Link>> links,
      Convention convention,
      Diagnostics diagnostics) {
    this.firstLevels = firstLevels;
    this.convention = convention;

    List<Entity> sorted = sorted(entities);
    for (Entity entity : sorted) {
      names.put(entity, convention.stringify(entity));
    }
    this.graph = new Graph(sorted, links);
    for (Link removal : graph.unusedNoDeps()) {
      String name = convention.stringify(removal.target());
      String message = "noDeps names " + name + ", which no level has and nothing needs";
      diagnostics.add(unknown(message, removal.span(), name));
    }
  }

  Graph graph() {
    return graph;
  }

  boolean has(Entity entity) {
    return names.containsKey(entity);
  }

  /** The order in the absence of dependencies: the blocks of lower levels first, then by name. */
  List<Entity> sorted(Collection<Entity> entities) {
    List<Entity> sorted = new ArrayList<>(entities);
    sorted.sort(
        (a, b) -> {
          int byLevel = Integer.compare(firstLevel(a), firstLevel(b));
          return byLevel != 0 ? byLevel : a.compareTo(b);
        });
    return sorted;
  }

  private int firstLevel(Entity entity) {
    return firstLevels.getOrDefault(entity.block(), Integer.MAX_VALUE);
  }

  /** The entities that {@code usage} names, and those here that its patterns match. */
  List<Reason> find(Usage usage, Reason.Kind kind) {
    List<Reason> found = new ArrayList<>();
    for (Entity entity : sorted(usage.entities().keySet())) {
      found.add(new Reason(entity, kind, usage.entities().get(entity)));
    }
    for (EntityPattern pattern : usage.patterns()) {
      for (Entity entity : matches(pattern)) {
        found.add(new Reason(entity, kind, pattern.span()));
      }
    }
    return found;
  }

  private List<Entity> matches(EntityPattern pattern) {
    List<Entity> matches = new ArrayList<>();
    for (Map.Entry<Entity, String> name : names.entrySet()) {
      if (pattern.matches(name.getValue())) {
        matches.add(name.getKey());
      }
    }
    return matches;
  }

  /** Warns of each item of the {@code include} setting that keeps nothing. */
  void checkIncluded(Usage include, Diagnostics diagnostics) {
    for (Map.Entry<Entity, Span> item : include.entities().entrySet()) {
      if (!has(item.getKey()) && !include.isImplied(item.getKey(), convention)) {
        String name = convention.stringify(item.getKey());
        diagnostics.add(unknown("no level has " + name, item.getValue(), name));
      }
    }
    for (EntityPattern pattern : include.patterns()) {
      if (matches(pattern).isEmpty()) {
        String word = pattern.text().replaceAll("^[\\W_]+|[\\W_]+$", "");
        String message = "no entity matches " + pattern.text();
        diagnostics.add(unknown(message, pattern.span(), word));
      }
    }
  }

  /**
   * Warns of dependencies on blocks that do not exist. Elements and modifiers are not checked,
   * since libraries list those that only their templates know.
   */
  void checkNeeded(List<Link> links, Diagnostics diagnostics) {
    Set<String> blocks = null;
    for (Link link : links) {
      String block = link.target().block();
      if (link.includesTarget() && !firstLevels.containsKey(block)) {
        blocks = blocks == null ? new TreeSet<>(firstLevels.keySet()) : blocks;
        Diagnostic warning = Code.UNKNOWN_BLOCK.warning("no level has the block " + block);
        diagnostics.add(Spelling.suggest(warning.at(link.span()), block, blocks));
      }
    }
  }

  private Diagnostic unknown(String message, Span span, String name) {
    return Spelling.suggest(Code.UNKNOWN_ENTITY.warning(message).at(span), name, names.values());
  }
}
