package dev.kitsmith.internal.tokens.value;

/**
 * The gamut mapping of CSS Color 4 (binary search with local MINDE): a colour keeps its lightness
 * and hue, and loses chroma until clipping it would go unnoticed.
 */
final class SrgbGamut {
  /** The least distance in Oklab that the eye notices. */
  private static final double NOTICEABLE = 0.02;

  private static final double PRECISION = 0.0001;

  private SrgbGamut() {}

  static double[] map(Color color) {
    double[] rgb = color.in(ColorSpace.SRGB);
    double[] oklch = color.in(ColorSpace.OKLCH);
    if (oklch[0] >= 1 || oklch[0] <= 0) {
      double level = Color.clip(oklch[0]);
      return new double[] {level, level, level};
    }
    return clippingError(oklch) < NOTICEABLE ? clip(rgb) : reduceChroma(oklch);
  }

  private static double[] reduceChroma(double[] oklch) {
    double low = 0;
    // Every sRGB colour has a chroma well below 1, so the search need not start any higher.
    double high = Math.min(oklch[1], 1);
    while (high - low > PRECISION) {
      oklch[1] = (low + high) / 2;
      double error = clippingError(oklch);
      if (error >= NOTICEABLE) {
        high = oklch[1];
      } else if (NOTICEABLE - error < PRECISION) {
        break;
      } else {
        low = oklch[1];
      }
    }
    return clip(ColorSpace.OKLCH.convert(oklch, ColorSpace.SRGB));
  }

  private static double clippingError(double[] oklch) {
    double[] clipped = clip(ColorSpace.OKLCH.convert(oklch, ColorSpace.SRGB));
    double[] shown = ColorSpace.SRGB.convert(clipped, ColorSpace.OKLAB);
    double[] meant = ColorSpace.OKLCH.convert(oklch, ColorSpace.OKLAB);
    return StrictMath.hypot(
        shown[0] - meant[0], StrictMath.hypot(shown[1] - meant[1], shown[2] - meant[2]));
  }

  private static double[] clip(double[] rgb) {
    return new double[] {Color.clip(rgb[0]), Color.clip(rgb[1]), Color.clip(rgb[2])};
  }
}
