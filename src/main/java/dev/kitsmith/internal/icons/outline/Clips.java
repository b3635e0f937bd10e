package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.icons.svg.SvgElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts what an element paints down to its clip path and its mask. */
final class Clips {
  private static final String OBJECT = "objectBoundingBox";
  private static final String USER = "userSpaceOnUse";

  private final Scene scene;
  private final Painter painter;

  Clips(Scene scene, Painter painter) {
    this.scene = scene;
    this.painter = painter;
  }

  List<PaintLayer> apply(List<PaintLayer> layers, Style style, DrawingContext context) {
    List<PaintLayer> cut = layers;
    Style clip = referenced(style, "clip-path", "clipPath");
    if (clip != null) {
      cut = PaintLayer.within(cut, clip(clip, style, context));
    }
    Style mask = referenced(style, "mask", "mask");
    if (mask != null && context.purpose() == DrawingContext.Purpose.PAINT) {
      cut = PaintLayer.within(cut, mask(mask, style, context));
    }
    return cut;
  }

  private @Nullable Style referenced(Style style, String property, String kind) {
    String value = style.own(property, "none");
    if (value.equals("none")) {
      return null;
    }
    CssValue parts = CssValue.parse(value);
    String address = parts.isEmpty() ? null : Urls.address(parts.get(0));
    if (address == null) {
      scene.cannotShow(
          "the " + property + " " + value, "the glyph is drawn without it", style.element());
      return null;
    }
    SvgElement found = scene.find(address, style.element());
    return found != null && found.is(kind) ? scene.styleInPlace(found) : null;
  }

  private Region clip(Style clip, Style target, DrawingContext context) {
    scene.enter(clip.element());
    DrawingContext inner =
        painter.transformed(clip, userSpace(target, context).afresh(DrawingContext.Purpose.CLIP));
    if (clip.own("clipPathUnits", USER).equals(OBJECT)) {
      inner = inner.transformed(objectBox(target, context).fromUnitSquare());
    }
    Region ink = PaintLayer.mask(painter.children(clip, inner), true);
    Style further = referenced(clip, "clip-path", "clipPath");
    if (further != null) {
      ink = ink.within(clip(further, target, context));
    }
    scene.leave(clip.element());
    return ink;
  }

  private Region mask(Style mask, Style target, DrawingContext context) {
    scene.enter(mask.element());
    DrawingContext user = userSpace(target, context).afresh(DrawingContext.Purpose.PAINT);
    DrawingContext object = user.transformed(objectBox(target, context).fromUnitSquare());
    List<PaintLayer> content =
        painter.children(mask, mask.own("maskContentUnits", USER).equals(OBJECT) ? object : user);
    Region region =
        region(mask, mask.own("maskUnits", OBJECT).equals(USER) ? user : object.in(Viewport.UNIT));
    scene.leave(mask.element());
    return PaintLayer.mask(content, mask.own("mask-type", "").equals("alpha")).within(region);
  }

  private static Region region(Style mask, DrawingContext context) {
    Viewport view = context.view();
    double x = view.x(mask, "x", -0.1 * view.width());
    double y = view.y(mask, "y", -0.1 * view.height());
    double width = view.x(mask, "width", 1.2 * view.width());
    double height = view.y(mask, "height", 1.2 * view.height());
    return Region.of(new Box(x, y, x + width, y + height), context.toEm());
  }

  /** The x and y of a {@code <use>} move its clip path and mask along with its content. */
  private static DrawingContext userSpace(Style target, DrawingContext context) {
    return target.element().is("use")
        ? context.transformed(Painter.shift(target, context.view()))
        : context;
  }

  private Box objectBox(Style target, DrawingContext context) {
    Box box = painter.boundingBox(target, context.view());
    if (!target.element().is("use")) {
      return box;
    }
    double x = context.view().x(target, "x", 0);
    double y = context.view().y(target, "y", 0);
    return new Box(box.left() - x, box.top() - y, box.right() - x, box.bottom() - y);
  }
}
