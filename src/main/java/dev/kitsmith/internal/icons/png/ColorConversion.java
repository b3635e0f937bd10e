package dev.kitsmith.internal.icons.png;

/** The way from a file's own colour space to sRGB. One serves one thread. */
interface ColorConversion {
  /** Converts a row of 16-bit red, green, blue and alpha samples in place. Alpha stays. */
  void toSrgb(char[] rgba);
}
