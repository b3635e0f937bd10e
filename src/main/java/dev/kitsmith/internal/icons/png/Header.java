package dev.kitsmith.internal.icons.png;

/**
 * The IHDR chunk.
 *
 * @param depth the bits in one sample
 */
record Header(int width, int height, int depth, ColorType type, boolean interlaced) {
  private static final int LENGTH = 13;

  static Header read(byte[] chunk) {
    if (chunk.length != LENGTH) {
      throw ImageFaults.because("its IHDR chunk has the wrong length");
    }
    int width = Bytes.int32(chunk, 0);
    int height = Bytes.int32(chunk, 4);
    if (width <= 0 || height <= 0) {
      throw ImageFaults.because("its width or height is not a positive number");
    }
    if (chunk[10] != 0 || chunk[11] != 0 || (chunk[12] != 0 && chunk[12] != 1)) {
      throw ImageFaults.because("it names an unknown way of compressing, filtering or interlacing");
    }
    int depth = chunk[8] & 0xFF;
    return new Header(width, height, depth, ColorType.of(chunk[9] & 0xFF, depth), chunk[12] == 1);
  }

  byte[] toChunk() {
    byte[] chunk = new byte[LENGTH];
    Bytes.putInt32(width, chunk, 0);
    Bytes.putInt32(height, chunk, 4);
    chunk[8] = (byte) depth;
    chunk[9] = (byte) type.code;
    chunk[12] = (byte) (interlaced ? 1 : 0);
    return chunk;
  }

  /** The whole bytes that a row of so many pixels takes. */
  int bytesFor(int pixels) {
    return (pixels * type.samples * depth + 7) / 8;
  }
}
