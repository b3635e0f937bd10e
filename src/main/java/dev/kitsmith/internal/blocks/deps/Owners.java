package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import java.util.ArrayList;
import java.util.List;

/** The entities above an entity, outermost first. */
public final class Owners {
  private Owners() {}

  /** For {@code b__e_m_v}: {@code b}, {@code b__e} and {@code b__e_m}. */
  public static List<Entity> all(Entity entity) {
    List<Entity> owners = implied(entity);
    if (entity.element().isPresent()) {
      owners.add(0, Entity.ofBlock(entity.block()));
    }
    return owners;
  }

  /** Those that come with the entity. An element does not bring its block. */
  static List<Entity> implied(Entity entity) {
    List<Entity> owners = new ArrayList<>(3);
    if (entity.modifier().isPresent()) {
      owners.add(entity.scope().orElseThrow());
    }
    if (entity.value().isPresent()) {
      owners.add(entity.withModifier(entity.modifier().orElseThrow()));
    }
    return owners;
  }
}
