package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A stack of levels, from which a project or a page selects what it needs. Immutable. */
public final class Library {
  private final Map<Entity, List<BlockFile>> files = new HashMap<>();
  private final Map<String, Integer> firstLevels = new HashMap<>();
  private final List<List<Link>> links = new ArrayList<>();

  private final List<StrayStyle> strays = new ArrayList<>();
  private final Templates templates;
  private final boolean hasBemhtml;

  private final Convention convention;

  Library(List<Level> levels, Convention convention) {
    this.convention = convention;

    Templates merged = Templates.NONE;
    for (Level level : levels) {
      List<BlockFile> ranked = new ArrayList<>(level.files());
      ranked.sort(Comparator.comparingInt(BlockFile::rank));
      for (BlockFile file : ranked) {
        files.computeIfAbsent(file.entity(), entity -> new ArrayList<>()).add(file);
        firstLevels.putIfAbsent(file.entity().block(), links.size());
      }
      links.add(level.links());
      strays.addAll(level.strays());
      merged = merged.overriddenBy(level.templates());
    }
    this.templates = merged;
    this.hasBemhtml = levels.stream().anyMatch(level -> !level.files(Tech.BEMHTML).isEmpty());
  }

  public List<StrayStyle> strays() {
    return Collections.unmodifiableList(strays);
  }

  public Templates templates() {
    return templates;
  }

  /** Whether any level has a BEMHTML template. */
  public boolean hasBemhtml() {
    return hasBemhtml;
  }

  /** Every entity that has a file, in no particular order. */
  public Set<Entity> entities() {
    return Collections.unmodifiableSet(files.keySet());
  }

  /** An entity's files of every technology, lowest level first. */
  public List<BlockFile> files(Entity entity) {
    return Collections.unmodifiableList(files.getOrDefault(entity, List.of()));
  }

  /** The files of one technology, by entity in the order of names, and then by level. */
  public List<BlockFile> files(Tech tech) {
    List<BlockFile> found = new ArrayList<>();
    for (List<BlockFile> own : files.values()) {
      for (BlockFile file : own) {
        if (file.tech() == tech) {
          found.add(file);
        }
      }
    }
    found.sort(Comparator.comparing(BlockFile::entity));
    return found;
  }

  /** Every dependency, lowest level first. */
  public List<Link> links() {
    List<Link> all = new ArrayList<>();
    links.forEach(all::addAll);
    return all;
  }

  public Convention convention() {
    return convention;
  }

  /** The places where a {@code noDeps} names the entity. */
  public List<Span> removals(Entity entity) {
    Entity anyValue = entity.modifier().map(entity::withModifier).orElse(entity);
    return links.stream()
        .flatMap(List::stream)
        .filter(
            link ->
                link.kind() == Link.Kind.NO
                    && link.target().equals(link.anyValue() ? anyValue : entity))
        .map(Link::span)
        .toList();
  }

  /** The entities of the levels, above those of the generated classes. */
  EntityIndex index(Set<Entity> generated, Diagnostics diagnostics) {
    Set<Entity> entities = new HashSet<>(files.keySet());
    Map<String, Integer> levels = new HashMap<>(firstLevels);
    for (Entity entity : generated) {
      entities.add(entity);
      levels.put(entity.block(), -1);
    }
    return new EntityIndex(entities, levels, links, convention, diagnostics);
  }
}
