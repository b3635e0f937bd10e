package dev.kitsmith.internal.icons.outline;

import java.awt.geom.AffineTransform;

/**
 * What holds where an element is drawn.
 *
 * @param toEm from user units to em units; never changed once it is here
 * @param opacity the product of the opacities of all groups around it
 */
record Context(AffineTransform toEm, Viewport view, double opacity, Purpose purpose) {
  /** Why elements are drawn. */
  enum Purpose {
    PAINT,
    /** For their geometry alone, whatever their paint. */
    CLIP,
    /** For their bounding box, which also ignores what clips them. */
    MEASURE
  }

  Context transformed(AffineTransform transform) {
    AffineTransform both = new AffineTransform(toEm);
    both.concatenate(transform);
    return new Context(both, view, opacity, purpose);
  }

  Context in(Viewport inner) {
    return new Context(toEm, inner, opacity, purpose);
  }

  Context faded(double factor) {
    return new Context(toEm, view, opacity * factor, purpose);
  }

  /** The same place, for the content of a clip path or a mask. */
  Context afresh(Purpose next) {
    return new Context(toEm, view, 1, next);
  }
}
