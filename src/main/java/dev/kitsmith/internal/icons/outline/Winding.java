package dev.kitsmith.internal.icons.outline;

import java.util.ArrayList;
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

  /** The crossings of all rows in one array. Those of a row are sorted, and lie side by side. */
  private final long[] crossings;

  private final int[] starts = new int[ROWS + 1];
  private final int[] ends;
  private final int[] votes;
  private boolean positive;
  private boolean negative;

  private Winding(Box bounds, List<double[]> polygons) {
    this.bounds = bounds;
    this.votes = new int[polygons.size()];
    int[] changes = new int[ROWS + 1];
    for (double[] polygon : polygons) {
      count(polygon, changes);
    }
    for (int row = 0, size = 0; row < ROWS; row++) {
      size += changes[row];
      starts[row + 1] = starts[row] + size;
    }
    this.ends = starts.clone();
    this.crossings = new long[starts[ROWS]];
  }

  /** The contours, each turned as it must be, or null if that is not enough. */
  static @Nullable List<Contour> orient(
      List<Contour> contours, List<double[]> polygons, Box bounds, boolean evenOdd) {
    Winding winding = new Winding(bounds, polygons);
    for (int i = 0; i < polygons.size(); i++) {
      winding.cross(polygons.get(i), i);
    }
    long near = (long) (2 * Region.TOLERANCE / bounds.width() * X_STEPS);
    for (int row = 0; row < ROWS; row++) {
      winding.vote(winding.starts[row], winding.ends[row], near, evenOdd);
    }
    return winding.apply(contours, evenOdd);
  }

  /** Notes for each row how many more edges cross it than the row above. */
  private void count(double[] polygon, int[] changes) {
    double scaleY = ROWS / bounds.height();
    double top = bounds.top();
    int from = (int) level(polygon[polygon.length - 1], top, scaleY);
    for (int i = 1; i < polygon.length; i += 2) {
      int to = (int) level(polygon[i], top, scaleY);
      changes[Math.min(from, to)]++;
      changes[Math.max(from, to)]--;
      from = to;
    }
  }

  /** A height in rows. The scan line of a row lies at the next whole number. */
  private static double level(double y, double top, double scale) {
    return (y - top) * scale + PHASE;
  }

  private void cross(double[] polygon, int contour) {
    double scaleX = X_STEPS / bounds.width();
    double scaleY = ROWS / bounds.height();
    double left = bounds.left();
    double top = bounds.top();
    double x0 = (polygon[polygon.length - 2] - left) * scaleX;
    double y0 = level(polygon[polygon.length - 1], top, scaleY);
    for (int i = 0; i < polygon.length; i += 2) {
      double x1 = (polygon[i] - left) * scaleX;
      double y1 = level(polygon[i + 1], top, scaleY);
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
    int at = ends[row]++;
    for (int start = starts[row]; at > start && crossings[at - 1] > crossing; at--) {
      crossings[at] = crossings[at - 1];
    }
    crossings[at] = crossing;
  }

  /** Edges that touch have no sure order, so they have no vote. */
  private void vote(int start, int end, long near, boolean evenOdd) {
    int inside = evenOdd ? 1 : -1;
    int winding = 0;
    boolean clearBefore = true;
    for (int i = start; i < end; i++) {
      int direction = (crossings[i] & 1) == 1 ? 1 : -1;
      int before = (winding & inside) == 0 ? 0 : 1;
      winding += direction;
      int change = ((winding & inside) == 0 ? 0 : 1) - before;
      boolean clearAfter = i + 1 == end || (crossings[i + 1] - crossings[i]) >> X_SHIFT > near;
      if (clearAfter) {
        positive |= winding > 0;
        negative |= winding < 0;
      }
      if (clearBefore && clearAfter) {
        int contour = (int) (crossings[i] & ((1 << X_SHIFT) - 1)) >> 1;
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
