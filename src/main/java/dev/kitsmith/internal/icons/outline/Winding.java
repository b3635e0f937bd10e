package dev.kitsmith.internal.icons.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns contours so that they wind positively around their ink and not at all elsewhere, without
 * cutting any. Scan lines cross the shape, and each crossing tells whether its contour must stay,
 * turn round or go. That settles all but contours that cross each other, at a small part of what
 * {@code Area} costs.
 */
final class Winding {
  private static final int ROWS = 96;

  /** Keeps scan lines off the round coordinates where designers put their corners. */
  private static final double PHASE = 0.4371;

  private static final int STAY = 1;
  private static final int TURN = 2;
  private static final int GO = 4;

  /** A crossing is a long: its x, then 23 bits for its contour, then 1 if it runs down. */
  private static final int X_SHIFT = 24;

  private static final long X_STEPS = 1L << 30;

  private final Box bounds;
  private final long[][] rows = new long[ROWS][8];
  private final int[] sizes = new int[ROWS];
  private final int[] votes;
  private boolean positive;
  private boolean negative;

  private Winding(Box bounds, int contours) {
    this.bounds = bounds;
    this.votes = new int[contours];
  }

  /** The contours, each turned as it must be, or null if that is not enough. */
  static @Nullable List<Contour> orient(
      List<Contour> contours, List<double[]> polygons, Box bounds, boolean evenOdd) {
    Winding winding = new Winding(bounds, contours.size());
    for (int i = 0; i < polygons.size(); i++) {
      winding.cross(polygons.get(i), i);
    }
    long near = (long) (2 * Region.TOLERANCE / bounds.width() * X_STEPS);
    for (int row = 0; row < ROWS; row++) {
      winding.vote(winding.rows[row], winding.sizes[row], near, evenOdd);
    }
    return winding.apply(contours, evenOdd);
  }

  private void cross(double[] polygon, int contour) {
    double scaleX = X_STEPS / bounds.width();
    double scaleY = ROWS / bounds.height();
    double left = bounds.left();
    double top = bounds.top();
    double x0 = (polygon[polygon.length - 2] - left) * scaleX;
    double y0 = (polygon[polygon.length - 1] - top) * scaleY + PHASE;
    for (int i = 0; i < polygon.length; i += 2) {
      double x1 = (polygon[i] - left) * scaleX;
      double y1 = (polygon[i + 1] - top) * scaleY + PHASE;
      int from = (int) y0;
      int to = (int) y1;
      if (from != to) {
        double slope = (x1 - x0) / (y1 - y0);
        long tag = (long) contour << 1 | (to > from ? 1 : 0);
        for (int row = Math.min(from, to), end = Math.max(from, to); row < end; row++) {
          insert(row, (long) (int) (x0 + (row + 1 - y0) * slope) << X_SHIFT | tag);
        }
      }
      x0 = x1;
      y0 = y1;
    }
  }

  private void insert(int row, long crossing) {
    int at = sizes[row]++;
    if (at == rows[row].length) {
      rows[row] = Arrays.copyOf(rows[row], at * 2);
    }
    long[] sorted = rows[row];
    for (; at > 0 && sorted[at - 1] > crossing; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = crossing;
  }

  /** Edges that touch have no sure order, so they have no vote. */
  private void vote(long[] row, int size, long near, boolean evenOdd) {
    int inside = evenOdd ? 1 : -1;
    int winding = 0;
    boolean clearBefore = true;
    for (int i = 0; i < size; i++) {
      int direction = (row[i] & 1) == 1 ? 1 : -1;
      int before = (winding & inside) == 0 ? 0 : 1;
      winding += direction;
      int change = ((winding & inside) == 0 ? 0 : 1) - before;
      boolean clearAfter = i + 1 == size || (row[i + 1] - row[i]) >> X_SHIFT > near;
      if (clearAfter) {
        positive |= winding > 0;
        negative |= winding < 0;
      }
      if (clearBefore && clearAfter) {
        int contour = (int) (row[i] & ((1 << X_SHIFT) - 1)) >> 1;
        votes[contour] |= change == 0 ? GO : change == direction ? STAY : TURN;
      }
      clearBefore = clearAfter;
    }
  }

  private @Nullable List<Contour> apply(List<Contour> contours, boolean evenOdd) {
    // Under the non-zero rule contours may overlap, as long as they agree on the sign.
    boolean agreed = !evenOdd && positive != negative;
    List<Contour> oriented = new ArrayList<>(contours.size());
    for (int i = 0; i < votes.length; i++) {
      int vote = agreed && votes[i] != 0 ? (positive ? STAY : TURN) : votes[i];
      if (vote == STAY) {
        oriented.add(contours.get(i));
      } else if (vote == TURN) {
        oriented.add(contours.get(i).reversed());
      } else if (vote != GO) {
        return null;
      }
    }
    return oriented;
  }
}
