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
    ALL.get(row[0]).addPredictions(row, above, step, 1, row, 0);
  }

  /** Writes {@code row} as it is stored into {@code target}, from {@code offset} on. */
  void apply(byte[] row, byte[] above, int step, byte[] target, int offset) {
    addPredictions(row, above, step, -1, target, offset);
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
      byte[] stored = new byte[row.length];
      for (Filter candidate : candidates) {
        candidate.apply(row, above, step, stored, 0);
        int error = 0;
        for (int i = 1; i < row.length; i++) {
          error += Math.abs(stored[i]);
        }
        if (error < least) {
          least = error;
          best = candidate;
        }
      }
    }
    return best;
  }

  /**
   * Writes each byte of a row plus {@code sign} times its prediction. Predictions are made from
   * samples, so to undo a filter the target has to be the row itself.
   */
  private void addPredictions(
      byte[] row, byte[] above, int step, int sign, byte[] target, int offset) {
    int end = row.length;
    switch (this) {
      case NONE -> System.arraycopy(row, 1, target, offset + 1, end - 1);
      case SUB -> {
        for (int i = 1; i < end; i++) {
          target[offset + i] = (byte) (row[i] + sign * (i > step ? row[i - step] : 0));
        }
      }
      case UP -> {
        for (int i = 1; i < end; i++) {
          target[offset + i] = (byte) (row[i] + sign * above[i]);
        }
      }
      case AVERAGE -> {
        for (int i = 1; i < end; i++) {
          int left = i > step ? row[i - step] & 0xFF : 0;
          target[offset + i] = (byte) (row[i] + sign * ((left + (above[i] & 0xFF)) >> 1));
        }
      }
      case PAETH -> {
        for (int i = 1; i < end; i++) {
          int up = above[i] & 0xFF;
          int nearest = i > step ? paeth(row[i - step] & 0xFF, up, above[i - step] & 0xFF) : up;
          target[offset + i] = (byte) (row[i] + sign * nearest);
        }
      }
    }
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
