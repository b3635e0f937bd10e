package dev.kitsmith.internal.pipeline;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.content.Usage;
import org.jspecify.annotations.Nullable;

/**
 * The entities and files of one bundle.
 *
 * @param usage what its templates use; null if it holds the whole library
 */
public record BundleSelection(@Nullable Usage usage, Selection styles, Selection scripts) {
  public boolean contains(Entity entity) {
    return styles.contains(entity) || scripts.contains(entity);
  }
}
