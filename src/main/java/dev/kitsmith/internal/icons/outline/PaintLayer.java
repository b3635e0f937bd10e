package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgElement;
import java.util.ArrayList;
import java.util.List;

/** One fill or stroke of an element. A drawing is a list of them, from the bottom up. */
record PaintLayer(Region ink, Paint paint, SvgElement element) {
  /** Paint this thin is how editors keep a bounding box in a file. */
  static final double INVISIBLE = 0.05;

  /** A font has ink or none, so each tone goes to the nearer of the two. */
  private static final double HALF = 0.5;

  /** The ink of a drawing in {@code frame}. White is paper, unless it is all there is. */
  static Region flatten(List<PaintLayer> layers, Box frame, Scene scene) {
    List<PaintLayer> seen = new ArrayList<>();
    double strongest = 0;
    for (PaintLayer layer : layers) {
      boolean background = seen.isEmpty() && layer.paint.white() && layer.ink.covers(frame);
      if (!background && layer.paint.alpha() > INVISIBLE && layer.ink.bounds().meets(frame)) {
        seen.add(layer);
        strongest = layer.paint.white() ? strongest : Math.max(strongest, layer.paint.alpha());
      }
    }
    boolean whollyWhite = strongest == 0;
    for (int i = 0; whollyWhite && i < seen.size(); i++) {
      strongest = Math.max(strongest, seen.get(i).paint.alpha());
    }
    List<Region> inks = new ArrayList<>();
    for (PaintLayer layer : seen) {
      if (layer.paint.alpha() < strongest * HALF) {
        scene.cannotShow("a tint", "this faint shape is left out of the glyph", layer.element);
      } else {
        paint(inks, layer.ink, whollyWhite || !layer.paint.white());
      }
    }
    return Region.union(inks);
  }

  /** What a mask of these layers lets through, by their lightness or else by their alpha alone. */
  static Region mask(List<PaintLayer> layers, boolean byAlpha) {
    List<Region> inks = new ArrayList<>();
    for (PaintLayer layer : layers) {
      if (layer.paint.alpha() >= HALF) {
        paint(inks, layer.ink, byAlpha || layer.paint.lightness() >= HALF);
      }
    }
    return Region.union(inks);
  }

  /** Cuts the layers down to {@code clip}. */
  static List<PaintLayer> within(List<PaintLayer> layers, Region clip) {
    List<PaintLayer> cut = new ArrayList<>();
    for (PaintLayer layer : layers) {
      Region ink = layer.ink.within(clip);
      if (!ink.isEmpty()) {
        cut.add(new PaintLayer(ink, layer.paint, layer.element));
      }
    }
    return cut;
  }

  private static void paint(List<Region> inks, Region ink, boolean adds) {
    if (adds) {
      inks.add(ink);
    } else {
      inks.replaceAll(below -> below.without(ink));
    }
  }
}
