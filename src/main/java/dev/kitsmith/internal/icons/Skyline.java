package dev.kitsmith.internal.icons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Packs rectangles into a strip, the tallest first and each as near the top as it fits. Only the
 * outline of what is taken is kept, and for icons of a few sizes that has a few steps, so the time
 * is close to linear.
 */
final class Skyline {
  /** From {@code x} to the next step, everything above {@code y} is taken. */
  private record Step(int x, int y) {}

  private final int width;
  private final List<Step> steps = new ArrayList<>(List.of(new Step(0, 0)));

  private Skyline(int width) {
    this.width = width;
  }

  /** The cells for {@code sizes}, in their order. None may be wider than {@code width}. */
  static List<Cell> pack(List<Size> sizes, int padding, int width) {
    // Equal heights keep their order: icons with like names look alike, and compress well together.
    SortedMap<Integer, List<Integer>> byHeight = new TreeMap<>(Collections.reverseOrder());
    for (int i = 0; i < sizes.size(); i++) {
      byHeight.computeIfAbsent(sizes.get(i).height(), unused -> new ArrayList<>()).add(i);
    }
    Skyline skyline = new Skyline(width + padding);
    Cell[] cells = new Cell[sizes.size()];
    for (List<Integer> indexes : byHeight.values()) {
      for (int i : indexes) {
        Size size = sizes.get(i);
        Step corner = skyline.place(size.width() + padding, size.height() + padding);
        cells[i] = new Cell(corner.x(), corner.y(), size.width(), size.height());
      }
    }
    return List.of(cells);
  }

  private Step place(int wide, int high) {
    int best = 0;
    int top = Integer.MAX_VALUE;
    for (int i = 0; i < steps.size() && steps.get(i).x() + wide <= width; i++) {
      int y = restingHeight(i, wide, top);
      if (y < top) {
        best = i;
        top = y;
      }
    }
    int left = steps.get(best).x();
    cover(best, left + wide, top + high);
    return new Step(left, top);
  }

  /** Where a rectangle that starts at a step would rest; the search ends at {@code enough}. */
  private int restingHeight(int first, int wide, int enough) {
    int right = steps.get(first).x() + wide;
    int y = 0;
    for (int i = first; i < steps.size() && steps.get(i).x() < right && y < enough; i++) {
      y = Math.max(y, steps.get(i).y());
    }
    return y;
  }

  /** Makes the outline level at {@code y}, from a step up to {@code right}. */
  private void cover(int first, int right, int y) {
    int left = steps.get(first).x();
    int beyond = 0;
    while (first < steps.size() && steps.get(first).x() <= right) {
      beyond = steps.remove(first).y();
    }
    if (right < width && beyond != y) {
      steps.add(first, new Step(right, beyond));
    }
    if (first == 0 || steps.get(first - 1).y() != y) {
      steps.add(first, new Step(left, y));
    }
  }
}
