package dev.kitsmith.internal.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;

/** Part of a stylesheet, already encoded, so that writing a file only has to join such parts. */
@SuppressWarnings("ArrayRecordComponent") // Texts are joined, never compared or changed.
record Utf8Text(byte[] bytes, boolean isAscii) {
  static Utf8Text of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Utf8Text(bytes, bytes.length == text.length());
  }

  static Utf8Text join(List<Utf8Text> chunks) {
    if (chunks.size() == 1) {
      return chunks.get(0);
    }
    int length = 0;
    boolean ascii = true;
    for (Utf8Text chunk : chunks) {
      length = Math.addExact(length, chunk.bytes.length);
      ascii &= chunk.isAscii;
    }
    ByteBuffer all = ByteBuffer.allocate(length);
    for (Utf8Text chunk : chunks) {
      all.put(chunk.bytes);
    }
    return new Utf8Text(all.array(), ascii);
  }
}
