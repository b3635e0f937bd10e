package dev.kitsmith.internal.opentype;

import java.util.Arrays;

/** Big-endian bytes. Each method writes the low bits, so it serves signed fields too. */
public final class Buffer {
  private byte[] bytes = new byte[64];
  private int size;

  public Buffer int8(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
    return this;
  }

  public Buffer int16(int... values) {
    for (int value : values) {
      int8(value >> 8).int8(value);
    }
    return this;
  }

  public Buffer int32(int... values) {
    for (int value : values) {
      int8(value >> 24).int8(value >> 16).int8(value >> 8).int8(value);
    }
    return this;
  }

  public Buffer zeros(int count) {
    reserve(count);
    size += count;
    return this;
  }

  public Buffer append(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
    return this;
  }

  public int size() {
    return size;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** A length rounded up to a multiple of four, where tables and glyphs start. */
  public static int padded(int length) {
    return (length + 3) & ~3;
  }

  private void reserve(int count) {
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + count, 2 * size));
    }
  }
}
