package dev.kitsmith.internal.query;

import java.io.IOException;

/** How results of one kind are written to a {@link ResultStore}, and read back. */
public interface Codec<V> {
  Codec<String> TEXT =
      new Codec<>() {
        @Override
        public void write(String text, StoreWriter out) throws IOException {
          out.text(text);
        }

        @Override
        public String read(StoreReader in) {
          return in.text();
        }
      };

  Codec<byte[]> BYTES =
      new Codec<>() {
        @Override
        public void write(byte[] bytes, StoreWriter out) throws IOException {
          out.bytes(bytes);
        }

        @Override
        public byte[] read(StoreReader in) {
          return in.bytes();
        }
      };

  void write(V value, StoreWriter out) throws IOException;

  V read(StoreReader in);
}
