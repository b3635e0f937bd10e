package dev.kitsmith.internal.opentype;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A part of a font file, read as big-endian numbers. A read past its end is a {@link Fault}. */
final class FontData {
  private final String name;
  private final byte[] bytes;
  private final int start;
  private final int length;

  /** {@code name} is what messages call it, such as "the cmap table". */
  FontData(String name, byte[] bytes) {
    this(name, bytes, 0, bytes.length);
  }

  private FontData(String name, byte[] bytes, int start, int length) {
    this.name = name;
    this.bytes = bytes;
    this.start = start;
    this.length = length;
  }

  static Fault damaged(String reason) {
    return new Fault(Code.BAD_FONT.error("this font is damaged: " + reason));
  }

  int length() {
    return length;
  }

  int uint8(long at) {
    return bytes[index(at, 1)] & 0xFF;
  }

  int uint16(long at) {
    int index = index(at, 2);
    return (bytes[index] & 0xFF) << 8 | (bytes[index + 1] & 0xFF);
  }

  int int16(long at) {
    return (short) uint16(at);
  }

  int int32(long at) {
    return uint16(at) << 16 | uint16(at + 2);
  }

  long uint32(long at) {
    return Integer.toUnsignedLong(int32(at));
  }

  /** A number with 16 bits after the point. */
  double fixed(long at) {
    return int32(at) / 65536.0;
  }

  /** A number with 14 bits after the point. */
  double f2dot14(long at) {
    return int16(at) / 16384.0;
  }

  String tag(long at) {
    String tag = text(at, 4, StandardCharsets.ISO_8859_1);
    for (int i = 0; i < tag.length(); i++) {
      if (tag.charAt(i) < ' ' || tag.charAt(i) > '~') {
        throw damaged(name + " has a tag that is not text");
      }
    }
    return tag;
  }

  String text(long at, int count, Charset charset) {
    return new String(bytes, index(at, count), count, charset);
  }

  /** Everything from an offset on. */
  FontData from(long at) {
    return slice(name, at, length - at);
  }

  /** What the 16-bit offset that is stored at {@code at} points to. */
  FontData follow(long at) {
    return from(uint16(at));
  }

  FontData slice(String partName, long at, long count) {
    return new FontData(partName, bytes, index(at, count), (int) count);
  }

  byte[] toArray() {
    return Arrays.copyOfRange(bytes, start, start + length);
  }

  private int index(long at, long count) {
    if (at < 0 || count < 0 || at + count > length) {
      throw damaged(name + " is cut short");
    }
    return start + (int) at;
  }
}
