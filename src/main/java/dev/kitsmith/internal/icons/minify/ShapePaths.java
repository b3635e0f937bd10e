package dev.kitsmith.internal.icons.minify;

import dev.kitsmith.internal.icons.outline.Numbers;
import dev.kitsmith.internal.icons.svg.SvgElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells as path data the shapes that are shorter so. */
final class ShapePaths {
  private static final List<String> LINE = List.of("x1", "y1", "x2", "y2");

  private ShapePaths() {}

  /** The attributes that the path data stands for. */
  static List<String> geometry(SvgElement shape) {
    return shape.is("line") ? LINE : List.of("points");
  }

  /** Null for any other element, and for one with more than plain numbers in its geometry. */
  static @Nullable String data(SvgElement shape) {
    StringBuilder data = new StringBuilder("M");
    if (shape.is("line")) {
      for (String key : LINE) {
        String number = shape.attributes().getOrDefault(key, "0");
        if (!isNumber(number)) {
          return null;
        }
        data.append(' ').append(number);
      }
    } else if (shape.is("polygon") || shape.is("polyline")) {
      String points = shape.attributes().getOrDefault("points", "");
      if (hasCommands(points)) {
        return null;
      }
      data.append(points).append(shape.is("polygon") ? "z" : "");
    } else {
      return null;
    }
    return data.toString();
  }

  private static boolean isNumber(String text) {
    Numbers in = new Numbers(text);
    return !Double.isNaN(in.bare()) && in.atEnd();
  }

  /** A letter is a mistake in a list of points, and must not become a command. */
  private static boolean hasCommands(String points) {
    for (int i = 0; i < points.length(); i++) {
      if (Character.isLetter(points.charAt(i)) && points.charAt(i) != 'e') {
        return true;
      }
    }
    return false;
  }
}
