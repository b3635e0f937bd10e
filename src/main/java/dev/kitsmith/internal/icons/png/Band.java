package dev.kitsmith.internal.icons.png;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * A part of a zlib stream, compressed on its own so that the parts can be compressed in parallel.
 *
 * @param deflated the compressed bytes, which end on a byte boundary
 * @param length the number of uncompressed bytes
 * @param checksum the Adler-32 of the uncompressed bytes
 */
@SuppressWarnings("ArrayRecordComponent") // Bands are joined, never compared or changed.
record Band(byte[] deflated, int length, int checksum) {
  /** How far back deflate can refer. */
  static final int WINDOW = 32 << 10;

  private static final byte[] ZLIB_HEADER = {0x78, (byte) 0x9C};
  private static final byte[] EMPTY_LAST_BLOCK = {0x03, 0x00};
  private static final int ADLER_MODULUS = 65_521;

  /**
   * Compresses {@code data} from {@code start} on. The bytes before that are the end of the
   * previous band, and serve as the dictionary.
   */
  static Band compress(byte[] data, int start, int level) {
    int length = data.length - start;
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(level, true);
    try {
      deflater.setDictionary(data, 0, start);
      deflater.setInput(data, start, length);
      // Leave room for data that will not compress, so that one call is nearly always enough.
      byte[] buffer = new byte[length + length / 8 + 64];
      int count;
      do {
        count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
        deflated.write(buffer, 0, count);
      } while (count == buffer.length);
    } finally {
      deflater.end();
    }
    Adler32 checksum = new Adler32();
    checksum.update(data, start, length);
    return new Band(deflated.toByteArray(), length, (int) checksum.getValue());
  }

  /** The zlib stream that the bands make up. */
  static byte[] join(List<Band> bands) {
    int size = ZLIB_HEADER.length + EMPTY_LAST_BLOCK.length + Integer.BYTES;
    for (Band band : bands) {
      size += band.deflated.length;
    }
    ByteBuffer stream = ByteBuffer.allocate(size).put(ZLIB_HEADER);
    for (Band band : bands) {
      stream.put(band.deflated);
    }
    return stream.put(EMPTY_LAST_BLOCK).putInt(checksumOf(bands)).array();
  }

  /**
   * Combines the bands' checksums. Adler-32 is a running sum of the bytes that starts at 1, and the
   * total of that sum after each byte. In the whole stream, each of a band's sums is higher by the
   * bytes that came before it.
   */
  private static int checksumOf(List<Band> bands) {
    long before = 0;
    long total = 0;
    for (Band band : bands) {
      total = (total + (band.checksum >>> 16) + before * band.length) % ADLER_MODULUS;
      before = (before + (band.checksum & 0xFFFF) - 1 + ADLER_MODULUS) % ADLER_MODULUS;
    }
    return (int) (total << 16 | (before + 1) % ADLER_MODULUS);
  }
}
