package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.deps.Closure;
import dev.kitsmith.internal.blocks.deps.Reason;
import java.util.List;

/** The part of a library that goes into one output. */
public final class Selection {
  private final List<Entity> entities;
  private final List<BlockFile> files;
  private final Closure closure;

  Selection(List<Entity> entities, List<BlockFile> files, Closure closure) {
    this.entities = List.copyOf(entities);
    this.files = List.copyOf(files);
    this.closure = closure;
  }

  /** The output's files, by entity and then by level. */
  public List<BlockFile> files() {
    return files;
  }

  /** The selected entities that a level has or that are generated, in order. */
  public List<Entity> entities() {
    return entities;
  }

  /** Whether the entity is wanted, even if nothing defines it. */
  public boolean contains(Entity entity) {
    return closure.entities().contains(entity);
  }

  /**
   * A shortest chain that brings the entity in. It starts with one that was asked for, and ends
   * with this one. Empty if the entity is not selected.
   */
  public List<Reason> reasons(Entity entity) {
    return closure.reasons(entity);
  }
}
