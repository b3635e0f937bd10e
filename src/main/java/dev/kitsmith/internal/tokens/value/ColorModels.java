package dev.kitsmith.internal.tokens.value;

import java.util.Arrays;

/** The conversions of CSS Color 4 that are neither a matrix nor a transfer curve. */
final class ColorModels {
  /** Where the cube root of CIE Lab gives way to a straight line. */
  private static final double LAB_KNEE = 6.0 / 29;

  private static final Matrix XYZ_TO_LMS =
      Matrix.ofRows(
          0.819022437996703,
          0.3619062600528904,
          -0.1288737815209879,
          0.0329836539323885,
          0.9292868615863434,
          0.0361446663506424,
          0.0481771893596242,
          0.2642395317527308,
          0.6335478284694309);
  private static final Matrix LMS_TO_OKLAB =
      Matrix.ofRows(
          0.210454268309314,
          0.7936177747023054,
          -0.0040720430116193,
          1.977998532431168,
          -2.42859224204858,
          0.450593709617411,
          0.0259040424655478,
          0.7827717124575296,
          -0.8086757549230774);

  private ColorModels() {}

  static double[] hslToRgb(double[] hsl) {
    double lightness = hsl[2] / 100;
    double chroma = (1 - Math.abs(2 * lightness - 1)) * hsl[1] / 100;
    return ofHue(hsl[0], chroma, lightness - chroma / 2);
  }

  static double[] hwbToRgb(double[] hwb) {
    double total = Math.max(100, hwb[1] + hwb[2]);
    return ofHue(hwb[0], 1 - (hwb[1] + hwb[2]) / total, hwb[1] / total);
  }

  /**
   * The RGB of a hue. Each channel is at its maximum within 60 degrees of its own hue, and at
   * {@code floor} beyond 120 degrees.
   */
  private static double[] ofHue(double hue, double chroma, double floor) {
    double[] rgb = new double[3];
    for (int i = 0; i < 3; i++) {
      double away = Math.abs(Math.IEEEremainder(hue - i * 120, 360));
      rgb[i] = floor + chroma * Color.clip(2 - away / 60);
    }
    return rgb;
  }

  static double[] rgbToHsl(double[] rgb) {
    double lightness = (max(rgb) + min(rgb)) / 2;
    double room = 1 - Math.abs(2 * lightness - 1);
    double saturation = Math.abs(room) < 1e-12 ? 0 : (max(rgb) - min(rgb)) / room;
    // Far outside the gamut the saturation turns negative, which is the opposite hue.
    double hue = saturation < 0 ? (hue(rgb) + 180) % 360 : hue(rgb);
    return new double[] {hue, Math.abs(saturation) * 100, lightness * 100};
  }

  static double[] rgbToHwb(double[] rgb) {
    return new double[] {hue(rgb), min(rgb) * 100, (1 - max(rgb)) * 100};
  }

  private static double hue(double[] rgb) {
    double chroma = max(rgb) - min(rgb);
    if (chroma < 1e-12) {
      return 0;
    }
    int top = rgb[0] == max(rgb) ? 0 : rgb[1] == max(rgb) ? 1 : 2;
    return (top * 120 + 60 * (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / chroma + 360) % 360;
  }

  static double[] polarToAxes(double[] lch) {
    double hue = Math.toRadians(lch[2]);
    return new double[] {lch[0], lch[1] * StrictMath.cos(hue), lch[1] * StrictMath.sin(hue)};
  }

  static double[] axesToPolar(double[] lab) {
    double hue = Math.toDegrees(StrictMath.atan2(lab[2], lab[1]));
    return new double[] {lab[0], StrictMath.hypot(lab[1], lab[2]), (hue + 360) % 360};
  }

  static double[] labToXyz(double[] lab) {
    double y = (lab[0] + 16) / 116;
    double[] xyz = {y + lab[1] / 500, y, y - lab[2] / 200};
    for (int i = 0; i < 3; i++) {
      double t = xyz[i];
      xyz[i] = t > LAB_KNEE ? t * t * t : 3 * LAB_KNEE * LAB_KNEE * (t - 4.0 / 29);
      xyz[i] *= Matrix.D50[i];
    }
    return xyz;
  }

  static double[] xyzToLab(double[] xyz) {
    double[] f = new double[3];
    for (int i = 0; i < 3; i++) {
      double t = xyz[i] / Matrix.D50[i];
      double root = StrictMath.cbrt(t);
      f[i] = root > LAB_KNEE ? root : t / (3 * LAB_KNEE * LAB_KNEE) + 4.0 / 29;
    }
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  static double[] oklabToXyz(double[] oklab) {
    double[] lms = LMS_TO_OKLAB.applyInverse(oklab);
    Arrays.setAll(lms, i -> lms[i] * lms[i] * lms[i]);
    return XYZ_TO_LMS.applyInverse(lms);
  }

  static double[] xyzToOklab(double[] xyz) {
    double[] lms = XYZ_TO_LMS.apply(xyz);
    Arrays.setAll(lms, i -> StrictMath.cbrt(lms[i]));
    return LMS_TO_OKLAB.apply(lms);
  }

  private static double max(double[] rgb) {
    return Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
  }

  private static double min(double[] rgb) {
    return Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
  }
}
