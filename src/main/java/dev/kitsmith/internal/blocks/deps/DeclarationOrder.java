package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Orders entities as ENB does: as the page names them, each followed by its dependencies as those
 * are listed. Libraries of templates rely on this without saying so in {@code mustDeps}, as when a
 * block lists {@code button} and then an element whose template overrides the button's.
 */
public final class DeclarationOrder {
  private final Closure closure;

  /** What each entity must follow, in the order in which the entities were first met. */
  private final Map<Entity, List<Entity>> prerequisites = new LinkedHashMap<>();

  private DeclarationOrder(Closure closure) {
    this.closure = closure;
  }

  /** The entities of a closure. {@link Order} is the one to report cycles. */
  public static List<Entity> of(Collection<Entity> written, Closure closure) {
    DeclarationOrder order = new DeclarationOrder(closure);
    order.visit(List.copyOf(written));
    order.visit(List.copyOf(closure.entities()));
    return order.sort();
  }

  /** Goes depth first, with a stack of its own because a chain of dependencies may be long. */
  private void visit(List<Entity> roots) {
    Deque<Iterator<Entity>> stack = new ArrayDeque<>(List.of(roots.iterator()));
    while (!stack.isEmpty()) {
      if (!stack.element().hasNext()) {
        stack.pop();
        continue;
      }
      Entity entity = stack.element().next();
      if (closure.entities().contains(entity) && !prerequisites.containsKey(entity)) {
        List<Entity> must = targets(entity, Link.Kind.MUST);
        prerequisites.put(entity, must);
        stack.push(withoutImplied(targets(entity, Link.Kind.SHOULD)).iterator());
        stack.push(withoutImplied(must).iterator());
        stack.push(Ancestors.implied(entity).iterator());
      }
    }
  }

  private List<Entity> targets(Entity entity, Link.Kind kind) {
    return closure.linksFrom(entity).stream()
        .filter(link -> link.kind() == kind)
        .map(Link::target)
        .toList();
  }

  /** A dependency on {@code b_m_v} lists {@code b} and {@code b_m} first, which ENB meets later. */
  private static List<Entity> withoutImplied(List<Entity> entities) {
    List<Entity> named = new ArrayList<>();
    for (int i = 0; i < entities.size(); i++) {
      Entity entity = entities.get(i);
      boolean implied =
          i + 1 < entities.size() && Ancestors.implied(entities.get(i + 1)).contains(entity);
      if (!implied) {
        named.add(entity);
      }
    }
    return named;
  }

  /** Passes over the entities again and again, and takes each whose turn has come. */
  private List<Entity> sort() {
    Set<Entity> placed = new LinkedHashSet<>();
    while (placed.size() < prerequisites.size()) {
      if (!placeReady(placed, true) && !placeReady(placed, false)) {
        placed.addAll(prerequisites.keySet());
      }
    }
    return new ArrayList<>(placed);
  }

  private boolean placeReady(Set<Entity> placed, boolean afterAncestors) {
    int before = placed.size();
    prerequisites.forEach(
        (entity, must) -> {
          if (!placed.contains(entity)
              && placed.containsAll(must)
              && (!afterAncestors || followsAncestors(entity, placed))) {
            placed.add(entity);
          }
        });
    return placed.size() > before;
  }

  /** An ancestor that lists the entity in its own {@code mustDeps} comes after it. */
  private boolean followsAncestors(Entity entity, Set<Entity> placed) {
    for (Entity ancestor : Ancestors.implied(entity)) {
      List<Entity> must = prerequisites.get(ancestor);
      if (must != null && !placed.contains(ancestor) && !must.contains(entity)) {
        return false;
      }
    }
    return true;
  }
}
