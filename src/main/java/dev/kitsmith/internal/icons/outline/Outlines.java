package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.ViewBox;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.awt.geom.AffineTransform;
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
    double declaredHeight = Viewport.length(root, "height", box.height(), 0);
    double pixels = declaredHeight > 0 ? declaredHeight : box.height();
    Painter painter = new Painter(scene, 1 / pixels);
    AffineTransform moved =
        inEm(painter.transform(root, new Box(0, 0, frame.width() * pixels, pixels)), pixels);
    Viewport view = new Viewport(box.width(), box.height());
    DrawingContext context =
        new DrawingContext(moved, view, 1, DrawingContext.Purpose.PAINT)
            .transformed(Viewport.fit(box, frame, "none"));
    List<PaintLayer> layers = painter.paint(root, context);
    if (!moved.isIdentity()) {
      // A browser cuts the picture at its viewBox before it moves it.
      layers = PaintLayer.within(layers, Region.of(frame, moved));
    }
    Region ink = PaintLayer.flatten(layers, frame, scene).within(frame);
    if (ink.isEmpty()) {
      scene.warn(
          Code.GLYPH_EMPTY,
          "this drawing has no ink that a font can show, so its glyph is blank",
          document.root());
    }
    return new Outline(ink.path(), frame.width());
  }

  /** The root's transform is in the pixels of the drawing's height, not in its viewBox's units. */
  private static AffineTransform inEm(AffineTransform transform, double pixels) {
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    matrix[4] /= pixels;
    matrix[5] /= pixels;
    return new AffineTransform(matrix);
  }
}
