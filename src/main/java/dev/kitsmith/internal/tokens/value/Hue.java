package dev.kitsmith.internal.tokens.value;

import java.util.Arrays;

/**
 * The sRGB colours of one hue in Oklch, found by their WCAG luminance.
 *
 * <p>Scaling a colour's Oklab components by a factor scales its linear channels by the cube of that
 * factor. So for a given saturation, which is chroma over lightness, the lightness that gives a
 * luminance follows from one cube root, and only the saturation needs a search.
 *
 * @param a with {@code b}, the direction of the hue in Oklab, of length 1
 */
record Hue(double a, double b) {
  /** No colour of sRGB has this much chroma for its lightness. */
  private static final double MOST_SATURATION = 0.75;

  private static final int HALVINGS = 14;

  /** An Oklch chroma below this is only what converting a grey leaves behind. */
  private static final double GREY = 1e-5;

  static Hue of(Color color) {
    double[] oklab = color.in(ColorSpace.OKLAB);
    double angle = StrictMath.atan2(oklab[2], oklab[1]);
    return new Hue(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  static double chromaOf(Color color) {
    double chroma = color.in(ColorSpace.OKLCH)[1];
    return chroma < GREY ? 0 : chroma;
  }

  /** The colour with this luminance and chroma, or with as much of the chroma as sRGB has. */
  Color at(double luminance, double chroma) {
    return at(luminance, chroma, 1);
  }

  /** The same with only a share of the chroma that it would have had. */
  Color at(double luminance, double chroma, double share) {
    double low = 0;
    double high = MOST_SATURATION;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (fits(middle, luminance, chroma)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double[] linear = channels(low * share);
    double scale = luminance / Color.luminanceOf(linear);
    Arrays.setAll(linear, i -> Color.clip(linear[i] * scale));
    return Color.srgb(ColorSpace.SRGB_LINEAR.convert(linear, ColorSpace.SRGB), 1);
  }

  private boolean fits(double saturation, double luminance, double chroma) {
    double[] linear = channels(saturation);
    double scale = luminance / Color.luminanceOf(linear);
    for (double channel : linear) {
      if (channel < 0 || channel * scale > 1) {
        return false;
      }
    }
    return saturation * StrictMath.cbrt(scale) <= chroma;
  }

  /** Linear red, green and blue at a lightness of 1. */
  private double[] channels(double saturation) {
    double[] oklab = {1, a * saturation, b * saturation};
    return ColorSpace.OKLAB.convert(oklab, ColorSpace.SRGB_LINEAR);
  }
}
