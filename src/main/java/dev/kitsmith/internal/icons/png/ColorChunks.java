package dev.kitsmith.internal.icons.png;

import org.jspecify.annotations.Nullable;

/** Reads the colour space that a file declares. */
final class ColorChunks {
  private ColorChunks() {}

  /** Null if the samples are sRGB as they stand. */
  static @Nullable ColorConversion conversion(Chunks chunks, ColorType type) {
    return null;
  }
}
