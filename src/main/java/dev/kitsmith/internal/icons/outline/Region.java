package dev.kitsmith.internal.icons.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A part of the plane, in em units. Its contours never wind negatively, so two inks are joined by
 * listing both; only cutting needs an {@link Area}.
 */
record Region(List<Contour> contours, Box bounds) {
  /** How far the polygons that stand in for curves in tests may stray from them. */
  static final double TOLERANCE = 0.0005;

  static final Region NONE = new Region(List.of(), Box.NONE);

  /** A fifth of a unit in a font of 1,024 to the em. */
  private static final double SPECK = 0.0002;

  /** Ink that strays no further over a clipping rectangle is not worth the cut. */
  private static final double OVERHANG = 0.002;

  /**
   * How far from the origin cutting is done. {@link Area} sweeps in steps relative to y, so it may
   * never get past curves that touch at zero, as they do along a drawing's top edge.
   */
  private static final double AWAY = 24;

  static Region of(Box box, AffineTransform transform) {
    return fill(Contour.transform(box.contours(), transform), false);
  }

  /** What a fill of the contours paints. */
  static Region fill(List<Contour> drawn, boolean evenOdd) {
    List<Contour> contours = tidy(drawn);
    List<double[]> polygons = new ArrayList<>(contours.size());
    Box bounds = Box.NONE;
    for (Contour contour : contours) {
      double[] polygon = contour.polygon(TOLERANCE);
      polygons.add(polygon);
      bounds = bounds.union(Box.around(polygon));
    }
    if (!(bounds.width() > SPECK && bounds.height() > SPECK)) {
      return NONE;
    }
    List<Contour> oriented = Winding.orient(contours, polygons, bounds, evenOdd);
    if (oriented != null) {
      return new Region(oriented, bounds);
    }
    int rule = evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO;
    return from(area(Contour.toPath(contours, rule)));
  }

  static Region union(List<Region> inks) {
    List<Contour> contours = new ArrayList<>();
    Box bounds = Box.NONE;
    for (Region ink : inks) {
      contours.addAll(ink.contours);
      bounds = bounds.union(ink.bounds);
    }
    return new Region(contours, bounds);
  }

  boolean isEmpty() {
    return contours.isEmpty();
  }

  Region within(Region clip) {
    if (!bounds.meets(clip.bounds)) {
      return NONE;
    }
    if (clip.covers(bounds)) {
      return this;
    }
    Area area = area();
    area.intersect(clip.area());
    return from(area);
  }

  Region within(Box frame) {
    return frame.contains(bounds, OVERHANG) ? this : within(fill(frame.contours(), false));
  }

  Region without(Region hole) {
    if (!bounds.meets(hole.bounds)) {
      return this;
    }
    Area area = area();
    area.subtract(hole.area());
    return from(area);
  }

  /** Whether this is an upright rectangle with all of {@code box} in it. */
  boolean covers(Box box) {
    if (contours.size() != 1 || !bounds.contains(box, OVERHANG)) {
      return false;
    }
    double[] p = contours.get(0).polygon(TOLERANCE);
    double twiceArea = 0;
    for (int i = 0, j = p.length - 2; i < p.length; j = i, i += 2) {
      twiceArea += p[j] * p[i + 1] - p[i] * p[j + 1];
    }
    return Math.abs(Math.abs(twiceArea) / 2 - bounds.width() * bounds.height()) < SPECK * SPECK;
  }

  Path2D.Double path() {
    return Contour.toPath(contours, Path2D.WIND_NON_ZERO);
  }

  private Area area() {
    return area(path());
  }

  private static Area area(Path2D.Double path) {
    path.transform(AffineTransform.getTranslateInstance(AWAY, AWAY));
    return new Area(path);
  }

  /** An area's contours run down its left side, which is the positive way already. */
  private static Region from(Area area) {
    List<Contour> contours =
        tidy(
            Contour.transform(Pen.trace(area), AffineTransform.getTranslateInstance(-AWAY, -AWAY)));
    return new Region(contours, Box.around(contours, TOLERANCE));
  }

  private static List<Contour> tidy(List<Contour> contours) {
    List<Contour> kept = new ArrayList<>(contours.size());
    for (Contour contour : contours) {
      Contour tidied = contour.tidied(SPECK);
      if (tidied != null) {
        kept.add(tidied);
      }
    }
    return kept;
  }
}
