package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.ViewBox;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.List;

/** Finds the shape that a browser paints for a drawing. Safe to call from any thread. */
public final class Outlines {
  private Outlines() {}

  /**
   * The drawing's ink inside its viewBox. What a font cannot show is a warning; a drawing that
   * refers to itself or is past the {@link Limits} is a {@link Fault}.
   */
  public static Outline of(SvgDocument document, Diagnostics diagnostics) {
    ViewBox box = document.viewBox();
    Box frame = new Box(0, 0, box.width() / box.height(), 1);
    Scene scene = new Scene(document.root(), diagnostics);
    Style root = scene.style(document.root(), null);
    DrawingContext context =
        new DrawingContext(
            Viewport.fit(box, frame, "none"),
            new Viewport(box.width(), box.height()),
            1,
            DrawingContext.Purpose.PAINT);
    double pixels = Viewport.length(root, "height", box.height(), 0);
    List<PaintLayer> layers =
        new Painter(scene, 1 / (pixels > 0 ? pixels : box.height())).paint(root, context);
    Region ink = PaintLayer.flatten(layers, frame, scene).within(frame);
    if (ink.isEmpty()) {
      scene.warn(
          Code.GLYPH_EMPTY,
          "this drawing has no ink that a font can show, so its glyph is blank",
          document.root());
    }
    return new Outline(ink.path(), frame.width());
  }
}
