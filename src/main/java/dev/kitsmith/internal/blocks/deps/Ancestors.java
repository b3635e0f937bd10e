package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import java.util.ArrayList;
import java.util.List;

/**
 * The ancestors of an entity, outermost first: the block, element and modifier that it belongs to.
 */
public final class Ancestors {
  private Ancestors() {}

  /** For {@code b__e_m_v}: {@code b}, {@code b__e} and {@code b__e_m}. */
  public static List<Entity> all(Entity entity) {
    List<Entity> ancestors = implied(entity);
    if (entity.element().isPresent()) {
      ancestors.add(0, Entity.ofBlock(entity.block()));
    }
    return ancestors;
  }

  /** The ancestors that are built whenever the entity is. An element does not imply its block. */
  static List<Entity> implied(Entity entity) {
    List<Entity> ancestors = new ArrayList<>(3);
    if (entity.modifier().isPresent()) {
      ancestors.add(entity.scope().orElseThrow());
    }
    if (entity.value().isPresent()) {
      ancestors.add(entity.withModifier(entity.modifier().orElseThrow()));
    }
    return ancestors;
  }
}
