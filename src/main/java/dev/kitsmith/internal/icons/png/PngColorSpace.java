package dev.kitsmith.internal.icons.png;

import java.util.Arrays;
import java.util.List;

/**
 * The colour space of a PNG file's samples.
 *
 * @param curves the tone curves of red, green and blue, which are applied first
 * @param toXyz the steps from there to XYZ under D50
 */
record PngColorSpace(List<Curve> curves, List<ColorStep> toXyz) {
  private static final ColorMatrix XYZ_TO_SRGB = Primaries.SRGB.toXyz().inverse();

  /** The linear light that lies halfway between each sRGB value and the next. */
  private static final double[] THRESHOLDS = tabulate(Curve.SRGB, 255, 0.5);

  static PngColorSpace of(Curve curve, ColorMatrix toXyz) {
    return new PngColorSpace(List.of(curve, curve, curve), List.of(toXyz));
  }

  /** Converts pixels in place. What lies outside sRGB is clipped, channel by channel. */
  void toSrgb(byte[] rgba) {
    double[][] tables = new double[3][];
    for (int channel = 0; channel < 3; channel++) {
      tables[channel] = tabulate(curves.get(channel), 256, 0);
    }
    double[] color = new double[3];
    for (int at = 0; at < rgba.length; at += Raster.CHANNELS) {
      if (rgba[at + 3] != 0) {
        for (int channel = 0; channel < 3; channel++) {
          color[channel] = tables[channel][rgba[at + channel] & 0xFF];
        }
        finish(color, rgba, at);
      }
    }
  }

  private void finish(double[] color, byte[] rgba, int at) {
    for (int i = 0; i < toXyz.size(); i++) {
      toXyz.get(i).apply(color);
    }
    XYZ_TO_SRGB.apply(color);
    for (int channel = 0; channel < 3; channel++) {
      int found = Arrays.binarySearch(THRESHOLDS, color[channel]);
      rgba[at + channel] = (byte) (found < 0 ? -found - 1 : found);
    }
  }

  private static double[] tabulate(Curve curve, int count, double first) {
    double[] table = new double[count];
    for (int i = 0; i < count; i++) {
      table[i] = curve.at((first + i) / 255);
    }
    return table;
  }
}
