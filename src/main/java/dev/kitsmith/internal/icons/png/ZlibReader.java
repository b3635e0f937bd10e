package dev.kitsmith.internal.icons.png;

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

  @Override
  public void close() {
    inflater.end();
  }
}
