package dev.kitsmith.internal.query;

import java.io.IOException;

/** How results of one kind are written to a {@link ResultStore}, and read back. */
public interface Codec<V> {
  void write(V value, StoreWriter out) throws IOException;

  V read(StoreReader in);
}
