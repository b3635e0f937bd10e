package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;

/** Writes colours as CSS. */
final class ColorNotation {
  /**
   * A channel this close to a byte value is written as that byte. Tools round their exports, so
   * that 22/255 arrives as 0.086 or 0.0863.
   */
  private static final double BYTE_TOLERANCE = 0.00051;

  private ColorNotation() {}

  static String write(ColorSpace space, double[] components, double alpha) {
    if (space == ColorSpace.SRGB && areBytes(components)) {
      return bytes(components, alpha);
    }
    StringBuilder css = new StringBuilder();
    css.append(space.opening());
    for (int i = 0; i < 3; i++) {
      boolean percent = i > 0 && (space == ColorSpace.HSL || space == ColorSpace.HWB);
      css.append(i > 0 ? " " : "");
      css.append(Double.isNaN(components[i]) ? "none" : Css.number(components[i]));
      css.append(percent && !Double.isNaN(components[i]) ? "%" : "");
    }
    return css.append(alpha == 1 ? "" : " / " + Css.exactNumber(alpha)).append(')').toString();
  }

  private static boolean areBytes(double[] rgb) {
    for (double channel : rgb) {
      if (Double.isNaN(channel)
          || Math.abs(channel - Color.toByte(channel) / 255.0) > BYTE_TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  private static String bytes(double[] rgb, double alpha) {
    int red = Color.toByte(rgb[0]);
    int green = Color.toByte(rgb[1]);
    int blue = Color.toByte(rgb[2]);
    if (alpha == 1) {
      return "#" + Integer.toHexString(1 << 24 | red << 16 | green << 8 | blue).substring(1);
    }
    return "rgba(" + red + ", " + green + ", " + blue + ", " + Css.exactNumber(alpha) + ")";
  }
}
