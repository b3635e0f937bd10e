package dev.kitsmith.internal.icons.png;

import java.util.List;

/**
 * The five PNG filters, in the order of their codes. Each stores a byte as its difference from a
 * prediction.
 *
 * <p>A row is its filter's code followed by its bytes, and {@code step} is the number of bytes in a
 * pixel.
 */
enum Filter {
  NONE,
  SUB,
  UP,
  AVERAGE,
  PAETH;

  static final List<Filter> ALL = List.of(values());

  /** Turns a stored row back into samples, in place. */
  static void undo(byte[] row, byte[] above, int step) {
    if (row[0] < 0 || row[0] >= ALL.size()) {
      throw ImageFaults.because("a row of pixels names an unknown filter");
    }
    Filter filter = ALL.get(row[0]);
    if (filter != NONE) {
      for (int i = 1; i < row.length; i++) {
        row[i] = (byte) (row[i] + filter.predict(row, above, i, step));
      }
    }
  }

  /** Writes {@code row} as it is stored into {@code target}, from {@code offset} on. */
  void apply(byte[] row, byte[] above, int step, byte[] target, int offset) {
    if (this == NONE) {
      System.arraycopy(row, 1, target, offset + 1, row.length - 1);
    } else {
      for (int i = 1; i < row.length; i++) {
        target[offset + i] = (byte) (row[i] - predict(row, above, i, step));
      }
    }
    target[offset] = (byte) ALL.indexOf(this);
  }

  /**
   * The candidate with the least sum of absolute differences, which tends to be the one that
   * compresses best.
   */
  static Filter choose(List<Filter> candidates, byte[] row, byte[] above, int step) {
    Filter best = candidates.get(0);
    if (candidates.size() > 1) {
      int least = Integer.MAX_VALUE;
      for (Filter candidate : candidates) {
        int error = 0;
        for (int i = 1; i < row.length && error < least; i++) {
          error += Math.abs((byte) (row[i] - candidate.predict(row, above, i, step)));
        }
        if (error < least) {
          least = error;
          best = candidate;
        }
      }
    }
    return best;
  }

  private int predict(byte[] row, byte[] above, int i, int step) {
    int left = i > step ? row[i - step] & 0xFF : 0;
    int up = above[i] & 0xFF;
    return switch (this) {
      case NONE -> 0;
      case SUB -> left;
      case UP -> up;
      case AVERAGE -> (left + up) >> 1;
      case PAETH -> paeth(left, up, i > step ? above[i - step] & 0xFF : 0);
    };
  }

  private static int paeth(int left, int up, int corner) {
    int fromLeft = Math.abs(up - corner);
    int fromUp = Math.abs(left - corner);
    int fromCorner = Math.abs(left + up - 2 * corner);
    if (fromLeft <= fromUp && fromLeft <= fromCorner) {
      return left;
    }
    return fromUp <= fromCorner ? up : corner;
  }
}
