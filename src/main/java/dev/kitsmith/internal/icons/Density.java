package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.css.Css;

/** Reads and writes densities such as {@code 2x} and {@code 1.5x}: image pixels to a CSS pixel. */
final class Density {
  /** What text that is no density reads as. */
  static final double NONE = 0;

  private static final int LONGEST = "0.75x".length();

  private Density() {}

  /** One digit, perhaps with decimals, and an {@code x}. So {@code 64x} is a width, and none. */
  static double parse(String text) {
    int end = text.length() - 1;
    if (end < 1 || end == 2 || end >= LONGEST || Character.toLowerCase(text.charAt(end)) != 'x') {
      return NONE;
    }
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (i == 1 ? c != '.' && c != ',' : c < '0' || c > '9') {
        return NONE;
      }
    }
    return Double.parseDouble(text.substring(0, end).replace(',', '.'));
  }

  /** The density that a folder named {@code 2x} or {@code @2x} may stand for. */
  static double ofFolder(String name) {
    return parse(name.startsWith("@") ? name.substring(1) : name);
  }

  static String label(double density) {
    return Css.number(density) + "x";
  }
}
