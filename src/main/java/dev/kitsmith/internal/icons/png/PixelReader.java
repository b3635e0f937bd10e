package dev.kitsmith.internal.icons.png;

/** Turns the rows of one file, in whatever colour type and depth, into 8-bit RGBA. */
final class PixelReader {
  private static final int CHANNELS = Raster.CHANNELS;
  private static final byte OPAQUE = (byte) 0xFF;

  private final ColorType type;
  private final int depth;
  private final byte[] palette;
  private final byte[] transparency;

  PixelReader(Header header, Chunks chunks) {
    this.type = header.type();
    this.depth = header.depth();
    this.palette = type == ColorType.PALETTE ? chunks.require("PLTE") : new byte[0];
    this.transparency = chunks.get("tRNS");
  }

  /** Puts the {@code count} pixels of a row at every {@code step}th place from {@code first} on. */
  void read(byte[] row, int count, byte[] rgba, int first, int step) {
    if (type == ColorType.RGB_ALPHA && depth == 8 && step == 1) {
      System.arraycopy(row, 1, rgba, first * CHANNELS, count * CHANNELS);
      return;
    }
    for (int x = 0; x < count; x++) {
      int at = (first + x * step) * CHANNELS;
      if (type == ColorType.PALETTE) {
        lookUp(sample(row, x), rgba, at);
      } else {
        copy(row, x * type.samples, rgba, at);
      }
    }
  }

  /** An index past the palette's end is black, as in browsers. */
  private void lookUp(int index, byte[] rgba, int at) {
    if (index < palette.length / 3) {
      System.arraycopy(palette, index * 3, rgba, at, 3);
    }
    rgba[at + 3] = index < transparency.length ? transparency[index] : OPAQUE;
  }

  private void copy(byte[] row, int first, byte[] rgba, int at) {
    rgba[at] = eightBits(row, first);
    rgba[at + 1] = type.isGrey() ? rgba[at] : eightBits(row, first + 1);
    rgba[at + 2] = type.isGrey() ? rgba[at] : eightBits(row, first + 2);
    if (type.hasAlpha()) {
      rgba[at + 3] = eightBits(row, first + type.samples - 1);
    } else {
      rgba[at + 3] = isTransparentColor(row, first) ? 0 : OPAQUE;
    }
  }

  /** Of 16 bits Chromium keeps the high 8, even where a colour conversion follows. */
  private byte eightBits(byte[] row, int index) {
    if (depth >= 8) {
      return row[1 + index * (depth >> 3)];
    }
    return (byte) (sample(row, index) * 0xFF / ((1 << depth) - 1));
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
