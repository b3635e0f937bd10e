package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.icons.svg.ViewBox;
import dev.kitsmith.internal.report.Code;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks a drawing as a browser does, and lists what it paints. */
final class Painter {
  private final Scene scene;
  private final Clips clips;
  private final ShapePainter shapes;

  /** {@code pixel} is the size in em units of a stroke of width 1 that does not scale. */
  Painter(Scene scene, double pixel) {
    this.scene = scene;
    this.clips = new Clips(scene, this);
    this.shapes = new ShapePainter(scene, pixel);
  }

  /** Paints an element with its transform, opacity, clip path and mask. */
  List<PaintLayer> paint(Style style, DrawingContext outer) {
    SvgElement element = style.element();
    if (!element.isSvg() || !style.isDisplayed() || !isWanted(element)) {
      return List.of();
    }
    scene.enter(element);
    // The root's transform moves the whole picture, and is applied by Outlines.
    DrawingContext context =
        (style.parent() == null ? outer : transformed(style, outer))
            .faded(Paint.opacity(style.own("opacity", ""), style));
    List<PaintLayer> layers =
        context.opacity() == 0 && context.purpose() == DrawingContext.Purpose.PAINT
            ? List.of()
            : content(style, context);
    if (!layers.isEmpty() && context.purpose() != DrawingContext.Purpose.MEASURE) {
      if (!style.own("filter", "none").equals("none")) {
        scene.cannotShow("a filter", "the glyph is drawn without it", element);
      }
      layers = clips.apply(layers, style, context);
    }
    scene.leave(element);
    return layers;
  }

  List<PaintLayer> children(Style style, DrawingContext context) {
    List<PaintLayer> layers = new ArrayList<>();
    for (SvgElement child : style.element().children()) {
      layers.addAll(paint(scene.style(child, style), context));
    }
    return layers;
  }

  /** The box around an element's geometry, in its own user units. */
  Box boundingBox(Style style, Viewport view) {
    Box box = Box.NONE;
    DrawingContext plain =
        new DrawingContext(new AffineTransform(), view, 1, DrawingContext.Purpose.MEASURE);
    for (PaintLayer layer : content(style, plain)) {
      box = box.union(layer.ink().bounds());
    }
    return box.width() >= 0 ? box : new Box(0, 0, 0, 0);
  }

  DrawingContext transformed(Style style, DrawingContext outer) {
    if (style.own("transform", "none").equals("none")) {
      return outer;
    }
    Viewport view = outer.view();
    Box box =
        style.own("transform-box", "view-box").equals("view-box")
            ? new Box(0, 0, view.width(), view.height())
            : boundingBox(style, view);
    return outer.transformed(transform(style, box));
  }

  /** An element's transform, with percentages and its origin taken from {@code box}. */
  AffineTransform transform(Style style, Box box) {
    String text = style.own("transform", "none");
    AffineTransform transform =
        text.equals("none") ? new AffineTransform() : Transforms.parse(text, style, box);
    if (transform == null) {
      scene.warn(
          Code.SVG_STYLE,
          "the transform \"" + text + "\" cannot be read, and is ignored",
          style.element());
      return new AffineTransform();
    }
    return transform;
  }

  private List<PaintLayer> content(Style style, DrawingContext context) {
    SvgElement element = style.element();
    return switch (element.name()) {
      case "g", "a" ->
          context.purpose() == DrawingContext.Purpose.CLIP ? List.of() : children(style, context);
      case "svg" -> style.parent() == null ? children(style, context) : viewport(style, context);
      case "symbol" -> user(style) == null ? List.of() : viewport(style, context);
      case "use" -> use(style, context);
      case "switch" -> firstWanted(style, context);
      case "text" -> leftOut("text", style);
      case "image" -> leftOut("an embedded image", style);
      case "foreignObject" -> leftOut("a <foreignObject>", style);
      default -> Shapes.isShape(element.name()) ? shapes.paint(style, context) : List.of();
    };
  }

  private List<PaintLayer> leftOut(String what, Style style) {
    if (style.isVisible()) {
      scene.cannotShow(what, "it is left out of the glyph", style.element());
    }
    return List.of();
  }

  private List<PaintLayer> use(Style style, DrawingContext context) {
    String address = style.element().href();
    SvgElement target = address == null ? null : scene.find(address.strip(), style.element());
    if (target == null) {
      return List.of();
    }
    return paint(scene.style(target, style), context.transformed(shift(style, context.view())));
  }

  /** The move that a {@code <use>} adds to its transform. */
  static AffineTransform shift(Style use, Viewport view) {
    return AffineTransform.getTranslateInstance(view.x(use, "x", 0), view.y(use, "y", 0));
  }

  /** A nested {@code <svg>} or a {@code <symbol>}, whose size a {@code <use>} may override. */
  private List<PaintLayer> viewport(Style style, DrawingContext context) {
    Viewport view = context.view();
    Style user = Objects.requireNonNullElse(user(style), style);
    double x = view.x(style, "x", 0);
    double y = view.y(style, "y", 0);
    double width = view.x(user, "width", view.x(style, "width", view.width()));
    double height = view.y(user, "height", view.y(style, "height", view.height()));
    if (width <= 0 || height <= 0) {
      return List.of();
    }
    Box port = new Box(x, y, x + width, y + height);
    ViewBox declared = ViewBox.parse(style.own("viewBox", ""));
    ViewBox box = declared == null ? new ViewBox(0, 0, width, height) : declared;
    DrawingContext inner =
        context
            .transformed(Viewport.fit(box, port, style.own("preserveAspectRatio")))
            .in(new Viewport(box.width(), box.height()));
    List<PaintLayer> layers = children(style, inner);
    String overflow = style.own("overflow", "hidden");
    return overflow.equals("visible")
            || overflow.equals("auto")
            || context.purpose() == DrawingContext.Purpose.MEASURE
        ? layers
        : PaintLayer.within(layers, Region.of(port, context.toEm()));
  }

  private static @Nullable Style user(Style style) {
    Style parent = style.parent();
    return parent != null && parent.element().is("use") ? parent : null;
  }

  private List<PaintLayer> firstWanted(Style style, DrawingContext context) {
    for (SvgElement child : style.element().children()) {
      boolean remark = child.is("title") || child.is("desc") || child.is("metadata");
      if (child.isSvg() && !remark && isWanted(child)) {
        return paint(scene.style(child, style), context);
      }
    }
    return List.of();
  }

  /** Illustrator hides its own data behind an extension. A font serves every language alike. */
  private static boolean isWanted(SvgElement element) {
    return element.attribute("requiredExtensions") == null
        && element.attribute("systemLanguage") == null;
  }
}
