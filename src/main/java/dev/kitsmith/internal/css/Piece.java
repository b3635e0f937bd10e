package dev.kitsmith.internal.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;

/** A stretch of a stylesheet in UTF-8, which is copied only once more: into its file. */
@SuppressWarnings("ArrayRecordComponent") // Pieces are joined, never compared or changed.
record Piece(byte[] bytes, boolean isAscii) {
  static Piece of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Piece(bytes, bytes.length == text.length());
  }

  static Piece join(List<Piece> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    int length = 0;
    boolean ascii = true;
    for (Piece piece : pieces) {
      length = Math.addExact(length, piece.bytes.length);
      ascii &= piece.isAscii;
    }
    ByteBuffer all = ByteBuffer.allocate(length);
    for (Piece piece : pieces) {
      all.put(piece.bytes);
    }
    return new Piece(all.array(), ascii);
  }
}
