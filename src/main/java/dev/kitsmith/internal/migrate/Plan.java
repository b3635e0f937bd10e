package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.shape.Shape;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a migration has learned.
 *
 * @param tokens the token sources as the settings list them
 * @param leftOut files among them that no shipped property comes from
 */
record Plan(
    List<Path> tokens,
    List<Path> leftOut,
    SetOptions.Written sets,
    String prefix,
    boolean references,
    Shape shape,
    List<PlannedTheme> themes) {
  /**
   * One entry of the {@code themes} setting.
   *
   * @param scope the rule that it stands for; null if it is part of the usual values
   */
  record PlannedTheme(String name, List<Path> files, @Nullable Scope scope) {}
}
