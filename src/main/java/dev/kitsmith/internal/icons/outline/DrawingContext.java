package dev.kitsmith.internal.icons.outline;

import java.awt.geom.AffineTransform;

/**
 * What holds where an element is drawn.
 *
 * @param toEm from user units to em units; never changed once it is here
 * @param opacity the product of the opacities of all groups around it
 */
record DrawingContext(AffineTransform toEm, Viewport view, double opacity, Purpose purpose) {
  /** Why elements are drawn. */
  enum Purpose {
    PAINT,
    /** For their geometry alone, whatever their paint. */
    CLIP,
    /** For their bounding box, which also ignores what clips them. */
    MEASURE
  }

  DrawingContext transformed(AffineTransform transform) {
    AffineTransform both = new AffineTransform(toEm);
    both.concatenate(transform);
    return new DrawingContext(both, view, opacity, purpose);
  }

  DrawingContext in(Viewport inner) {
    return new DrawingContext(toEm, inner, opacity, purpose);
  }

  DrawingContext faded(double factor) {
    return new DrawingContext(toEm, view, opacity * factor, purpose);
  }

  /** The same place, for the content of a clip path or a mask. */
  DrawingContext afresh(Purpose next) {
    return new DrawingContext(toEm, view, 1, next);
  }
}
