package dev.kitsmith.internal.sass.dart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Writes one protocol buffer. */
final class Encoder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  Encoder number(int field, int value) {
    return varint(field << 3).varint(value);
  }

  Encoder flag(int field, boolean value) {
    return number(field, value ? 1 : 0);
  }

  Encoder real(int field, double value) {
    varint(field << 3 | 1);
    long bits = Double.doubleToLongBits(value);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      out.write((int) (bits >>> shift));
    }
    return this;
  }

  Encoder text(int field, String value) {
    return varint(field << 3 | 2).sized(value.getBytes(UTF_8));
  }

  Encoder message(int field, Encoder value) {
    return varint(field << 3 | 2).sized(value.bytes());
  }

  /** Writes bytes with a length prefix. */
  Encoder sized(byte[] bytes) {
    varint(bytes.length);
    out.writeBytes(bytes);
    return this;
  }

  Encoder varint(int value) {
    int rest = value;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      out.write((rest & 0x7F) | 0x80);
    }
    out.write(rest);
    return this;
  }

  byte[] bytes() {
    return out.toByteArray();
  }
}
