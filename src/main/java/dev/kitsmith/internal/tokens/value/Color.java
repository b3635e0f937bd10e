package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import java.util.Arrays;

/**
 * A colour in its own space.
 *
 * @param first the first of three components, in the ranges of CSS Color 4; NaN stands for "none"
 * @param alpha from 0 to 1
 */
public record Color(
    ColorSpace space, double first, double second, double third, double alpha, String css)
    implements Value {
  public static final Color WHITE = srgb(new double[] {1, 1, 1}, 1);
  public static final Color BLACK = srgb(new double[] {0, 0, 0}, 1);

  /** How far outside 0..1 a channel may lie and still round to a byte. */
  private static final double GAMUT_TOLERANCE = 0.5 / 255;

  /** A colour written in the notation of its own space. */
  public static Color of(ColorSpace space, double[] components, double alpha) {
    String css = ColorNotation.write(space, components, alpha);
    return new Color(space, components[0], components[1], components[2], alpha, css);
  }

  /** A computed colour: rounded to bytes, unless it lies outside sRGB. */
  static Color srgb(double[] rgb, double alpha) {
    double[] rounded = new double[3];
    for (int i = 0; i < 3; i++) {
      if (rgb[i] < -GAMUT_TOLERANCE || rgb[i] > 1 + GAMUT_TOLERANCE) {
        return of(ColorSpace.SRGB, rgb, alpha);
      }
      rounded[i] = toByte(rgb[i]) / 255.0;
    }
    return of(ColorSpace.SRGB, rounded, alpha);
  }

  /**
   * A channel from 0 to 1 as a byte. A half rounds up, even if floating-point error has put it just
   * below.
   */
  public static int toByte(double channel) {
    return (int) Math.round(clip(channel) * 255 + 1e-9);
  }

  public double[] components() {
    return new double[] {first, second, third};
  }

  /** The components in another space. They are not clipped to its gamut. */
  public double[] in(ColorSpace target) {
    return space.convert(components(), target);
  }

  /** Red, green and blue from 0 to 1: the nearest that an sRGB screen shows, by CSS Color 4. */
  public double[] inSrgbGamut() {
    return SrgbGamut.map(this);
  }

  Color writtenAs(String text) {
    return new Color(space, first, second, third, alpha, text);
  }

  public Color withAlpha(double newAlpha) {
    return of(space, components(), newAlpha);
  }

  /** Mixes in a share of {@code other} as Sass's {@code mix} does, where opacity adds weight. */
  public Color mix(Color other, double share) {
    double lean = share * 2 - 1;
    double opacityGap = other.alpha - alpha;
    double skewed = lean * opacityGap == -1 ? lean : (lean + opacityGap) / (1 + lean * opacityGap);
    double opacity = Css.round(other.alpha * share + alpha * (1 - share));
    return srgb(blend(other, (skewed + 1) / 2), opacity);
  }

  /** The opaque colour seen when this one is painted over an opaque {@code backdrop}. */
  public Color over(Color backdrop) {
    return alpha == 1 ? this : srgb(blend(backdrop, 1 - alpha), 1);
  }

  private double[] blend(Color other, double share) {
    double[] rgb = in(ColorSpace.SRGB);
    double[] added = other.in(ColorSpace.SRGB);
    for (int i = 0; i < 3; i++) {
      rgb[i] += (added[i] - rgb[i]) * share;
    }
    return rgb;
  }

  /**
   * The WCAG 2 contrast ratio of this text colour. A translucent background is composited on white.
   */
  public double contrastOn(Color background) {
    Color backdrop = background.over(WHITE);
    double text = over(backdrop).luminance() + 0.05;
    double ground = backdrop.luminance() + 0.05;
    return Math.max(text, ground) / Math.min(text, ground);
  }

  /** A contrast ratio to two decimals. WCAG does not round up: 4.499 is short of 4.5. */
  public static String formatContrast(double ratio) {
    return Css.number(Math.floor(ratio * 100 + 1e-9) / 100);
  }

  /** The relative luminance of WCAG 2, as an sRGB screen shows it. */
  double luminance() {
    double[] linear = in(ColorSpace.SRGB_LINEAR);
    Arrays.setAll(linear, i -> clip(linear[i]));
    return luminanceOf(linear);
  }

  static double luminanceOf(double[] linear) {
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
  }

  /** How different the two colours look: their distance in Oklab. */
  double distanceTo(Color other) {
    double[] one = in(ColorSpace.OKLAB);
    double[] two = other.in(ColorSpace.OKLAB);
    return StrictMath.hypot(one[0] - two[0], StrictMath.hypot(one[1] - two[1], one[2] - two[2]));
  }

  static double clip(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
