package dev.kitsmith.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultStoreTest {
  /** Saves any text, and reads it back as a path. */
  private static final class FileName implements Codec<String> {
    @Override
    public void write(String name, StoreWriter out) throws IOException {
      out.text(name);
    }

    @Override
    public String read(StoreReader in) {
      return in.path().toString();
    }
  }

  /** No system takes a null character in a path, as Java in an ASCII locale takes no accent. */
  @Test
  void aResultWithAPathThatCannotBeSpelledIsNotFound(@TempDir Path folder) {
    ResultStore store = new ResultStore(folder, Integer.MAX_VALUE, "one");
    new StoredReads<>(store, key -> key.text("plain"), new FileName()).save("a", new Inputs());
    new StoredReads<>(store, key -> key.text("odd"), new FileName()).save("a\0", new Inputs());

    assertThat(
            new StoredReads<>(store, key -> key.text("plain"), new FileName()).find(new Inputs()))
        .contains("a");
    assertThat(new StoredReads<>(store, key -> key.text("odd"), new FileName()).find(new Inputs()))
        .isEmpty();
  }
}
