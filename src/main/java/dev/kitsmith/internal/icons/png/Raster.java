package dev.kitsmith.internal.icons.png;

/** A picture that can be read a few rows at a time, so that a large one need never exist whole. */
public interface Raster {
  /** The bytes of one pixel: red, green, blue and alpha, in sRGB and not premultiplied. */
  int CHANNELS = 4;

  int width();

  int height();

  /** A fresh copy of the pixels from row {@code from} up to, but without, row {@code to}. */
  byte[] rows(int from, int to);
}
