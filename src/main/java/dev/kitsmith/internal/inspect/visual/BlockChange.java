package dev.kitsmith.internal.inspect.visual;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one block changes in one project, theme and font variant.
 *
 * @param examples only those that may look different
 */
record BlockChange(
    String block,
    String project,
    View view,
    Stage before,
    Stage after,
    List<ExamplePair> examples,
    List<LookChanges.Row> rows,
    List<String> notes) {

  /** The markup of an example in each version that has it. */
  record ExamplePair(String name, @Nullable String before, @Nullable String after) {}

  /** Whether this shows nothing that {@code other} does not. */
  boolean repeats(BlockChange other) {
    return examples.equals(other.examples) && rows.equals(other.rows) && notes.equals(other.notes);
  }
}
