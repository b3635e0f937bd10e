package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.ViewBox;
import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;

/** The size that percentages refer to. Lengths are NaN where the text is none. */
record Viewport(double width, double height) {
  /** For {@code objectBoundingBox} units, where 100% is 1. */
  static final Viewport UNIT = new Viewport(1, 1);

  double diagonal() {
    return Math.sqrt((width * width + height * height) / 2);
  }

  /** A horizontal length that the element sets, or else {@code fallback}. */
  double x(Style style, String property, double fallback) {
    return length(style, property, width, fallback);
  }

  double y(Style style, String property, double fallback) {
    return length(style, property, height, fallback);
  }

  static double length(Style style, String property, double whole, double fallback) {
    String text = style.own(property);
    double length = text == null ? Double.NaN : length(text, whole, style);
    return Double.isNaN(length) ? fallback : length;
  }

  static double length(String text, double whole, Style style) {
    Numbers in = new Numbers(text);
    double length = length(in, whole, style);
    return in.atEnd() ? length : Double.NaN;
  }

  /** Takes one length of a list. */
  static double length(Numbers in, double whole, Style style) {
    double number = in.bare();
    String unit = in.word();
    return number
        * switch (unit) {
          case "%" -> whole / 100;
          case "em" -> style.fontSize();
          case "ex", "ch" -> style.fontSize() / 2;
          default -> ViewBox.pixelsPer(unit);
        };
  }

  /** Places a {@code viewBox} in {@code port}, as a {@code preserveAspectRatio} asks. */
  static AffineTransform fit(ViewBox box, Box port, @Nullable String aspect) {
    String rule = aspect == null ? "" : aspect;
    double scaleX = port.width() / box.width();
    double scaleY = port.height() / box.height();
    if (!rule.contains("none")) {
      scaleX = rule.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    double alignX = rule.contains("xMin") ? 0 : rule.contains("xMax") ? 1 : 0.5;
    double alignY = rule.contains("YMin") ? 0 : rule.contains("YMax") ? 1 : 0.5;
    double x = port.left() + (port.width() - box.width() * scaleX) * alignX - box.x() * scaleX;
    double y = port.top() + (port.height() - box.height() * scaleY) * alignY - box.y() * scaleY;
    return new AffineTransform(scaleX, 0, 0, scaleY, x, y);
  }
}
