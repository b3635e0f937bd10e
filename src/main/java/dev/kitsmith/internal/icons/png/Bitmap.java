package dev.kitsmith.internal.icons.png;

import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A picture in memory. Fully transparent pixels are stored as zeros, so two bitmaps that look the
 * same are equal.
 */
public final class Bitmap implements Raster {
  private final int width;
  private final int height;
  private final byte[] rgba;
  private final int hash;

  /** Takes ownership of {@code rgba}, which the caller must not change afterwards. */
  public Bitmap(int width, int height, byte[] rgba) {
    for (int at = 0; at < rgba.length; at += CHANNELS) {
      if (rgba[at + 3] == 0) {
        rgba[at] = 0;
        rgba[at + 1] = 0;
        rgba[at + 2] = 0;
      }
    }
    this.width = width;
    this.height = height;
    this.rgba = rgba;
    CRC32 checksum = new CRC32();
    checksum.update(rgba);
    this.hash = (int) checksum.getValue();
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public byte[] rows(int from, int to) {
    return Arrays.copyOfRange(rgba, from * width * CHANNELS, to * width * CHANNELS);
  }

  /** Copies row {@code y} into {@code target}, from {@code offset} on. */
  public void copyRow(int y, byte[] target, int offset) {
    System.arraycopy(rgba, y * width * CHANNELS, target, offset, width * CHANNELS);
  }

  /** One channel of one pixel, from 0 to 255. */
  public int sample(int x, int y, int channel) {
    return rgba[(y * width + x) * CHANNELS + channel] & 0xFF;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bitmap that && width == that.width && Arrays.equals(rgba, that.rgba);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
