package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * As much of a fill or stroke as matters to a font.
 *
 * @param lightness from 0 for black to 1 for white, as a mask weighs it
 * @param white whether it is the colour of paper, or nearly
 */
record Paint(double alpha, double lightness, boolean white) {
  static final Paint BLACK = new Paint(1, 0, false);
  private static final Paint NONE = new Paint(0, 0, false);

  /** A gradient or pattern is ink, and in a mask lets ink through. */
  private static final Paint MIXED = new Paint(1, 1, false);

  private static final double NEARLY_WHITE = 0.9;

  /** The paint of {@code fill} or {@code stroke}, with that property's own opacity. */
  static Paint of(String property, Style style, Scene scene) {
    boolean fill = property.equals("fill");
    for (Style from = style; from != null; from = from.parent()) {
      String value = from.own(property);
      if (value == null) {
        continue;
      } else if (value.equals("initial")) {
        break;
      }
      Paint paint = read(value, style, scene);
      if (paint != null) {
        return faded(paint, fill, style);
      }
      scene.warn(
          Code.SVG_STYLE,
          "the " + property + " \"" + value + "\" is no colour, and is ignored",
          from.element());
    }
    return fill ? faded(BLACK, true, style) : NONE;
  }

  private static Paint faded(Paint paint, boolean fill, Style style) {
    return paint.times(opacity(style.inherited(fill ? "fill-opacity" : "stroke-opacity"), style));
  }

  static double opacity(String text, Style style) {
    double opacity = text.isEmpty() ? 1 : Viewport.length(text, 1, style);
    return Double.isNaN(opacity) ? 1 : Math.max(0, Math.min(1, opacity));
  }

  Paint times(double opacity) {
    return new Paint(alpha * opacity, lightness, white);
  }

  private static @Nullable Paint read(String value, Style style, Scene scene) {
    CssValue parts = CssValue.parse(value);
    String address = parts.isEmpty() ? null : Urls.address(parts.get(0));
    return address == null
        ? color(value, style)
        : server(address, parts.slice(1, parts.size()).text(), style, scene);
  }

  private static @Nullable Paint color(String value, Style style) {
    String word = value.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "none", "transparent" -> NONE;
      case "context-fill", "context-stroke", "canvastext" -> BLACK;
      case "currentcolor" -> {
        String color = style.keyword("color");
        Paint paint = color.isEmpty() ? null : plain(color);
        yield paint == null ? BLACK : paint;
      }
      default -> plain(word);
    };
  }

  private static Paint server(String address, String fallback, Style style, Scene scene) {
    SvgElement server = scene.find(address, style.element());
    if (server == null) {
      Paint paint = color(fallback, style);
      return paint == null ? NONE : paint;
    }
    String what = server.is("pattern") ? "a pattern" : "a gradient";
    scene.cannotShow(what, "the shape is solid in the glyph", style.element());
    return MIXED;
  }

  private static @Nullable Paint plain(String text) {
    Color color = ColorParser.parse(text);
    if (color == null) {
      return null;
    }
    double[] rgb = color.in(ColorSpace.SRGB);
    return new Paint(
        color.alpha(),
        0.2125 * rgb[0] + 0.7154 * rgb[1] + 0.0721 * rgb[2],
        Math.min(rgb[0], Math.min(rgb[1], rgb[2])) >= NEARLY_WHITE);
  }
}
