package dev.kitsmith.internal.grid;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A range of window widths, and the grid within it.
 *
 * @param name as typed
 * @param word the name as it stands in classes
 * @param min the narrowest width, if the range has one
 * @param max the widest, if the range has one
 * @param columns the widths, in cells, that have a class; ascending
 */
public record Breakpoint(
    String name,
    String word,
    @Nullable Quantity min,
    @Nullable Quantity max,
    List<Integer> columns,
    Quantity wrapper,
    Span span) {

  /**
   * The width of {@code count} cells. One cell is the wrapper's width divided by the largest column
   * count.
   */
  public Quantity cells(double count) {
    return wrapper.times(count / columns.get(columns.size() - 1));
  }

  /** What its narrowest width adds to a media query, if anything. */
  public String minCondition() {
    return min == null ? "" : " and (min-width: " + min.css() + ")";
  }

  /** What its widest width adds to a media query, if anything. */
  public String maxCondition() {
    return max == null ? "" : " and (max-width: " + max.css() + ")";
  }

  Breakpoint withMax(Quantity widest) {
    return new Breakpoint(name, word, min, widest, columns, wrapper, span);
  }
}
