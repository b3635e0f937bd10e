package dev.kitsmith.internal.icons.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Big-endian numbers and four-letter tags, as PNG and ICC files hold them. */
final class Bytes {
  private Bytes() {}

  static int uint16(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
  }

  static int int32(byte[] bytes, int at) {
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }

  static void putInt32(int value, byte[] bytes, int at) {
    bytes[at] = (byte) (value >> 24);
    bytes[at + 1] = (byte) (value >> 16);
    bytes[at + 2] = (byte) (value >> 8);
    bytes[at + 3] = (byte) value;
  }

  static String tag(byte[] bytes, int at) {
    return new String(bytes, at, 4, ISO_8859_1);
  }
}
