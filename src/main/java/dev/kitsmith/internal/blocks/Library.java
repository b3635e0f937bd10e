package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.blocks.deps.Closure;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.blocks.deps.Order;
import dev.kitsmith.internal.blocks.deps.Reason;
import dev.kitsmith.internal.query.Memo;
import dev.kitsmith.internal.query.Memory;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A stack of levels, from which a project or a page selects what it needs. Immutable. */
public final class Library {
  private final Map<Entity, List<BlockFile>> files = new HashMap<>();
  private final Map<String, Integer> firstLevels = new HashMap<>();
  private final List<List<Link>> links = new ArrayList<>();
  private final Memo<Set<Entity>, EntityIndex> catalogs = new Memo<>();
  private final Templates templates;
  private final Memo<List<Object>, Selection> selections = new Memo<>();
  private final Convention convention;
  private final Diagnostics diagnostics;

  Library(List<Level> levels, Convention convention, Diagnostics diagnostics) {
    this.convention = convention;
    this.diagnostics = diagnostics;
    Templates merged = Templates.NONE;
    for (Level level : levels) {
      for (BlockFile file : level.files()) {
        files.computeIfAbsent(file.entity(), entity -> new ArrayList<>()).add(file);
        firstLevels.putIfAbsent(file.entity().block(), links.size());
      }
      links.add(level.links());
      merged = merged.overriddenBy(level.templates());
    }
    this.templates = merged;
  }

  public Templates templates() {
    return templates;
  }

  /** Every entity that has a file, in no particular order. */
  public Set<Entity> entities() {
    return Collections.unmodifiableSet(files.keySet());
  }

  /** An entity's files of every technology, lowest level first. */
  public List<BlockFile> files(Entity entity) {
    return Collections.unmodifiableList(files.getOrDefault(entity, List.of()));
  }

  /**
   * What is built, in order.
   *
   * @param content what the templates use; null builds all that no {@code noDeps} takes out
   * @param include what is kept anyway
   * @param generated the entities of the generated classes, which form a level below all others
   */
  public Selection select(
      @Nullable Usage content, Usage include, Set<Entity> generated, Output output) {
    return select(content, include, generated, output.technology());
  }

  /** The same for any technology, named by its suffix; {@code css} covers Sass too. */
  public Selection select(
      @Nullable Usage content, Usage include, Set<Entity> generated, String technology) {
    EntityIndex catalog = catalogs.get(generated, () -> catalog(generated));
    return selections.get(
        List.of(catalog, identity(content), identity(include), technology),
        () -> select(content, include, catalog, technology));
  }

  /** Each project has its own object for an {@code include} that it does not set. */
  private static Object identity(@Nullable Usage usage) {
    if (usage == null) {
      return "everything";
    }
    return usage.entities().isEmpty() && usage.patterns().isEmpty()
        ? "nothing"
        : new Memory.Same(usage);
  }

  private Selection select(
      @Nullable Usage content, Usage include, EntityIndex catalog, String technology) {
    List<Reason> roots = new ArrayList<>();
    if (content != null) {
      roots.addAll(catalog.find(content, Reason.Kind.CONTENT));
    }
    roots.addAll(catalog.find(include, Reason.Kind.INCLUDED));
    catalog.checkIncluded(include);

    String tech = Link.family(technology);
    Closure closure = Closure.of(catalog.graph(), roots, content == null, tech);
    List<Link> applied = closure.links();
    catalog.checkNeeded(applied);

    List<Entity> order =
        Order.of(catalog.sorted(closure.entities()), applied, convention, diagnostics);
    order.removeIf(entity -> !catalog.has(entity));
    List<BlockFile> selected = new ArrayList<>();
    for (Entity entity : order) {
      for (BlockFile file : files(entity)) {
        if (file.isOf(technology)) {
          selected.add(file);
        }
      }
    }
    return new Selection(order, selected, closure);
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

  private EntityIndex catalog(Set<Entity> generated) {
    Set<Entity> entities = new HashSet<>(files.keySet());
    Map<String, Integer> levels = new HashMap<>(firstLevels);
    for (Entity entity : generated) {
      entities.add(entity);
      levels.put(entity.block(), -1);
    }
    return new EntityIndex(entities, levels, links, convention, diagnostics);
  }
}
