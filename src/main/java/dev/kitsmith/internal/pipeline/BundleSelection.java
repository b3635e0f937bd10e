package dev.kitsmith.internal.pipeline;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.content.Usage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entities and files of one bundle.
 *
 * @param usage what its templates use; null if it holds the whole library
 * @param entries the stylesheets that come before its blocks
 * @param bemhtml the templates that its scripts ask for; null if the library has none
 */
public record BundleSelection(
    @Nullable Usage usage,
    List<Path> entries,
    Selection styles,
    Selection scripts,
    @Nullable Selection bemhtml) {
  List<Path> styleFiles() {
    List<Path> files = new ArrayList<>(entries);
    styles.files().forEach(file -> files.add(file.path()));
    return files;
  }

  /** The texts of the templates that say what it holds. */
  List<String> templates() {
    List<String> texts = new ArrayList<>();
    if (usage != null) {
      usage.texts().forEach(template -> texts.add(template.text()));
    }
    return texts;
  }

  public boolean contains(Entity entity) {
    return styles.contains(entity) || scripts.contains(entity);
  }
}
