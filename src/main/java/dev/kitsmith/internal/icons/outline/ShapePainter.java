package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgElement;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/** Paints the fill and the stroke of one shape. */
final class ShapePainter {
  private static final List<String> MARKERS =
      List.of("marker", "marker-start", "marker-mid", "marker-end");

  private final Scene scene;
  private final double pixel;

  ShapePainter(Scene scene, double pixel) {
    this.scene = scene;
    this.pixel = pixel;
  }

  List<PaintLayer> paint(Style style, DrawingContext context) {
    SvgElement element = style.element();
    List<Contour> path = Shapes.of(style, context.view(), scene);
    for (Contour contour : path) {
      scene.spend(contour.segments().size(), element);
    }
    if (context.purpose() == DrawingContext.Purpose.MEASURE) {
      Box box = Box.around(Contour.transform(path, context.toEm()), Double.MIN_NORMAL);
      return List.of(new PaintLayer(new Region(List.of(), box), Paint.BLACK, element));
    }
    if (!style.isVisible()) {
      return List.of();
    }
    if (context.purpose() == DrawingContext.Purpose.CLIP) {
      Region ink = ink(path, context.toEm(), style.keyword("clip-rule"), element);
      return List.of(new PaintLayer(ink, Paint.BLACK, element));
    }
    return fillAndStroke(path, style, context);
  }

  private List<PaintLayer> fillAndStroke(List<Contour> path, Style style, DrawingContext context) {
    SvgElement element = style.element();
    List<PaintLayer> layers = new ArrayList<>(2);
    Paint fill = Paint.of("fill", style, scene).times(context.opacity());
    if (fill.alpha() > PaintLayer.INVISIBLE) {
      layers.add(
          new PaintLayer(
              ink(path, context.toEm(), style.keyword("fill-rule"), element), fill, element));
    }
    Paint stroke = Paint.of("stroke", style, scene).times(context.opacity());
    if (stroke.alpha() > PaintLayer.INVISIBLE) {
      String order = style.keyword("paint-order") + " fill stroke";
      int place = order.indexOf("stroke") < order.indexOf("fill") ? 0 : layers.size();
      layers.add(place, new PaintLayer(stroke(path, style, context), stroke, element));
    }
    for (String marker : MARKERS) {
      if (style.inherited(marker).startsWith("url(")) {
        scene.cannotShow("a marker", "the line is drawn without it", element);
      }
    }
    return layers;
  }

  private Region stroke(List<Contour> path, Style style, DrawingContext context) {
    AffineTransform toEm = context.toEm();
    List<Contour> line = path;
    if (style.own("vector-effect", "").equals("non-scaling-stroke")) {
      AffineTransform toPixels = AffineTransform.getScaleInstance(1 / pixel, 1 / pixel);
      toPixels.concatenate(toEm);
      line = Contour.transform(path, toPixels);
      toEm = AffineTransform.getScaleInstance(pixel, pixel);
    }
    return ink(
        Strokes.around(line, style, context.view(), scene), toEm, "nonzero", style.element());
  }

  private Region ink(List<Contour> path, AffineTransform toEm, String rule, SvgElement element) {
    List<Contour> placed = Contour.transform(path, toEm);
    scene.checkShape(placed, element);
    return Region.fill(placed, rule.equals("evenodd"));
  }
}
