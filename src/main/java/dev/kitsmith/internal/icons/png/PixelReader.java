package dev.kitsmith.internal.icons.png;

import org.jspecify.annotations.Nullable;

/** Turns the rows of one file, in whatever colour type, depth and colour space, into sRGB. */
final class PixelReader {
  private static final int CHANNELS = Raster.CHANNELS;

  private final ColorType type;
  private final int depth;
  private final byte[] palette;
  private final byte[] transparency;
  private final @Nullable ColorConversion conversion;

  PixelReader(Header header, Chunks chunks) {
    this.type = header.type();
    this.depth = header.depth();
    this.palette = type == ColorType.PALETTE ? chunks.require("PLTE") : new byte[0];
    this.transparency = chunks.get("tRNS");
    this.conversion = ColorChunks.conversion(chunks, type);
  }

  /** Puts the {@code count} pixels of a row at every {@code step}th place from {@code first} on. */
  void read(byte[] row, int count, byte[] rgba, int first, int step) {
    if (type == ColorType.RGB_ALPHA && depth == 8 && step == 1 && conversion == null) {
      System.arraycopy(row, 1, rgba, first * CHANNELS, count * CHANNELS);
      return;
    }
    char[] wide = new char[count * CHANNELS];
    for (int x = 0; x < count; x++) {
      if (type == ColorType.PALETTE) {
        lookUp(sample(row, x), wide, x * CHANNELS);
      } else {
        widen(row, x * type.samples, wide, x * CHANNELS);
      }
    }
    if (conversion != null) {
      conversion.toSrgb(wide);
    }
    for (int x = 0; x < count; x++) {
      for (int channel = 0; channel < CHANNELS; channel++) {
        int narrow = (wide[x * CHANNELS + channel] + 128) / 257;
        rgba[(first + x * step) * CHANNELS + channel] = (byte) narrow;
      }
    }
  }

  /** An index past the palette's end is opaque black, as in browsers. */
  private void lookUp(int index, char[] wide, int at) {
    for (int channel = 0; channel < 3 && index * 3 + 2 < palette.length; channel++) {
      wide[at + channel] = widen(palette[index * 3 + channel]);
    }
    wide[at + 3] = index < transparency.length ? widen(transparency[index]) : 0xFFFF;
  }

  private void widen(byte[] row, int first, char[] wide, int at) {
    int scale = 0xFFFF / ((1 << depth) - 1);
    for (int channel = 0; channel < 3; channel++) {
      wide[at + channel] = (char) (scale * sample(row, type.isGrey() ? first : first + channel));
    }
    if (type.hasAlpha()) {
      wide[at + 3] = (char) (scale * sample(row, first + type.samples - 1));
    } else {
      wide[at + 3] = isTransparentColor(row, first) ? 0 : (char) 0xFFFF;
    }
  }

  private static char widen(byte sample) {
    return (char) ((sample & 0xFF) * 257);
  }

  /** Whether this is the one colour that tRNS names. They are compared at the file's own depth. */
  private boolean isTransparentColor(byte[] row, int first) {
    boolean same = transparency.length >= 2 * type.samples;
    for (int i = 0; same && i < type.samples; i++) {
      same = (Bytes.uint16(transparency, 2 * i) & ((1 << depth) - 1)) == sample(row, first + i);
    }
    return same;
  }

  private int sample(byte[] row, int index) {
    if (depth == 16) {
      return Bytes.uint16(row, 1 + 2 * index);
    }
    int bit = index * depth;
    return (row[1 + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
  }
}
