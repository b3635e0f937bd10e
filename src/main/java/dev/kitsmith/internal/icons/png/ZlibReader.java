package dev.kitsmith.internal.icons.png;

import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Unpacks a zlib stream that comes in parts, and never more of it than is asked for. */
final class ZlibReader implements AutoCloseable {
  private final Inflater inflater = new Inflater();
  private final Iterator<byte[]> parts;

  ZlibReader(List<byte[]> parts) {
    this.parts = parts.iterator();
  }

  /** Fills {@code target} as far as the stream goes, and says how many bytes that was. */
  int read(byte[] target) throws DataFormatException {
    int filled = 0;
    while (filled < target.length && !inflater.finished()) {
      int count = inflater.inflate(target, filled, target.length - filled);
      if (count == 0) {
        if (!inflater.needsInput() || !parts.hasNext()) {
          break;
        }
        inflater.setInput(parts.next());
      }
      filled += count;
    }
    return filled;
  }

  /** The rest of the stream, or its start if it is much longer than {@code most} bytes. */
  byte[] readUpTo(int most) throws DataFormatException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] buffer = new byte[4096];
    for (int count = read(buffer); count > 0 && all.size() < most; count = read(buffer)) {
      all.write(buffer, 0, count);
    }
    return all.toByteArray();
  }

  @Override
  public void close() {
    inflater.end();
  }
}
