package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/**
 * One step of the chain that brings an entity into a build.
 *
 * @param span where the entity is named, if it is
 */
public record Reason(Entity entity, Kind kind, @Nullable Span span) {
  /** The first three start a chain; the others follow from the step before. */
  public enum Kind {
    /** It exists, and without a {@code content} setting every entity is built. */
    DECLARED,
    CONTENT,
    INCLUDED,
    /** It is implied by the modifier of the step before, as {@code b} is by {@code b_m}. */
    OWNER,
    MUST,
    SHOULD
  }
}
