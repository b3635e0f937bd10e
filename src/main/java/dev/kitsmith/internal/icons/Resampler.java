package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.Raster;
import java.util.Arrays;

/**
 * Resizes by area: a new pixel is the mean of what it covers. Doubling so repeats each pixel and
 * keeps edges crisp, and halving takes the mean of four.
 */
final class Resampler {
  private static final int ALPHA = 3;

  private final Bitmap source;
  private final Size size;

  private Resampler(Bitmap source, Size size) {
    this.source = source;
    this.size = size;
  }

  static Bitmap resize(Bitmap source, Size size) {
    boolean fits = source.width() == size.width() && source.height() == size.height();
    return fits ? source : new Resampler(source, size).resize();
  }

  private Bitmap resize() {
    byte[] rgba = new byte[size.width() * size.height() * Raster.CHANNELS];
    long[] sums = new long[Raster.CHANNELS];
    int at = 0;
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        sumUnder(x, y, sums);
        for (int channel = 0; channel < ALPHA; channel++) {
          rgba[at++] = mean(sums[channel], sums[ALPHA]);
        }
        rgba[at++] = mean(sums[ALPHA], (long) source.width() * source.height());
      }
    }
    return new Bitmap(size.width(), size.height(), rgba);
  }

  /**
   * Lengths are in units of which a new pixel has as many as the source has pixels, and the other
   * way round, so all are whole. Colours count by their alpha, or edges would darken.
   */
  private void sumUnder(int x, int y, long[] sums) {
    Arrays.fill(sums, 0);
    int left = x * source.width();
    int right = left + source.width();
    int top = y * source.height();
    int bottom = top + source.height();
    for (int row = top / size.height(); row * size.height() < bottom; row++) {
      long high = overlap(top, bottom, row, size.height());
      for (int column = left / size.width(); column * size.width() < right; column++) {
        long area = high * overlap(left, right, column, size.width());
        long weight = area * source.sample(column, row, ALPHA);
        for (int channel = 0; channel < ALPHA; channel++) {
          sums[channel] += weight * source.sample(column, row, channel);
        }
        sums[ALPHA] += weight;
      }
    }
  }

  private static int overlap(int from, int to, int pixel, int units) {
    return Math.min(to, (pixel + 1) * units) - Math.max(from, pixel * units);
  }

  private static byte mean(long sum, long weight) {
    return (byte) (weight == 0 ? 0 : (sum + weight / 2) / weight);
  }
}
