package dev.kitsmith.internal.opentype;

import com.aayushatharva.brotli4j.decoder.BrotliInputStream;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Brotli compression (RFC 7932). */
final class Brotli {
  private static final int BLOCK = 1 << 16;
  private static final int WINDOW_BITS = 22;

  /**
   * Only a font up to this size gets the best quality. That saves about 3% but takes 2 ms a
   * kilobyte, several times as long as the rest of building the font.
   */
  private static final int SMALL = 32 << 10;

  private Brotli() {}

  static byte[] compress(byte[] data) {
    if (!BrotliLibrary.isLoaded()) {
      return store(data);
    }
    int quality = data.length <= SMALL ? 11 : 9;
    try {
      return Encoder.compress(
          data, Encoder.Parameters.create(quality, WINDOW_BITS, Encoder.Mode.FONT));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first {@code most} bytes that a stream holds. The library must be loaded. */
  static byte[] decompress(byte[] stream, int most) throws IOException {
    try (InputStream in = new BrotliInputStream(new ByteArrayInputStream(stream))) {
      return in.readNBytes(most);
    }
  }

  /** A valid stream of uncompressed meta-blocks. The data must not be empty. */
  private static byte[] store(byte[] data) {
    Buffer stream = new Buffer();
    for (int from = 0; from < data.length; from += BLOCK) {
      int length = Math.min(BLOCK, data.length - from);
      // From the lowest bit: not last, four nibbles of length, the length less one, uncompressed.
      int header = (length - 1) << 3 | 1 << 19;
      if (from == 0) {
        header <<= 1; // a clear bit opens the stream, for a window of 64 KB
      }
      stream.int8(header).int8(header >> 8).int8(header >> 16);
      stream.append(Arrays.copyOfRange(data, from, from + length));
    }
    return stream.int8(0b11).toArray(); // last, and empty
  }
}
