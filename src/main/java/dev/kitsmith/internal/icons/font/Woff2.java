package dev.kitsmith.internal.icons.font;

import java.util.List;

/** The WOFF2 container: a header, a directory, and all tables in one Brotli stream. */
final class Woff2 {
  private static final int SIGNATURE = 0x774F4632; // wOF2
  private static final int TRUETYPE = 0x10000;
  private static final int HEADER = 48;

  /** The sanitizer in browsers has long refused fonts that unpack to more. */
  private static final int MOST_MEGABYTES = 30;

  /**
   * The WOFF2 decoder in browsers rejects a file with a higher compression ratio, as a
   * decompression bomb.
   */
  private static final int MOST_COMPRESSION = 100;

  private Woff2() {}

  static byte[] pack(List<Table> tables) {
    Buffer directory = new Buffer();
    Buffer stored = new Buffer();
    int unpacked = 12 + 16 * tables.size();

    for (Table table : tables) {
      base128(directory.int8(table.tag().number), table.length());
      if (table.tag() == Table.Tag.GLYF || table.tag() == Table.Tag.LOCA) {
        base128(directory, table.stored().size());
      }
      stored.append(table.stored().toArray());
      unpacked += Buffer.padded(table.length());
    }
    if (unpacked > MOST_MEGABYTES << 20) {
      throw IconFont.tooLarge(
          "the icon font would unpack to over "
              + MOST_MEGABYTES
              + " MB, which browsers may refuse");
    }
    byte[] compressed = Brotli.compress(stored.toArray());
    int end = Buffer.padded(HEADER + directory.size() + compressed.length);
    int padding =
        Math.max(0, Buffer.padded(Math.max(stored.size(), unpacked) / MOST_COMPRESSION + 1) - end);
    Buffer file =
        new Buffer()
            .int32(SIGNATURE, TRUETYPE, end + padding)
            .int16(tables.size(), 0)
            .int32(unpacked, compressed.length)
            .int16(1, 0) // the font's version
            .zeros(12) // no metadata
            .int32(padding == 0 ? 0 : end, padding) // the private block
            .append(directory.toArray())
            .append(compressed);
    return file.zeros(end + padding - file.size()).toArray();
  }

  /** Seven bits to a byte, highest first. The top bit says that more follow. */
  private static void base128(Buffer to, int value) {
    for (int shift = 28; shift > 0; shift -= 7) {
      if (value >> shift != 0) {
        to.int8(0x80 | value >> shift);
      }
    }
    to.int8(value & 0x7F);
  }
}
