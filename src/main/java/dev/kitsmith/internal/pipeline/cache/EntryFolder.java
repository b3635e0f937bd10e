package dev.kitsmith.internal.pipeline.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.io.FileBytes;
import dev.kitsmith.internal.query.Probe;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cache's files, one for each key. Past its capacity, those that were written first go.
 *
 * @param program the only one whose entries count
 */
record EntryFolder(Path folder, int capacity, String program) {
  @Nullable Entry read(String key) {
    try {
      byte[] bytes = FileBytes.read(file(key), capacity);
      return bytes == null ? null : EntryReader.read(bytes, request(key));
    } catch (IOException | InvalidPathException absent) {
      return null;
    }
  }

  /** Two builds at once may mix their bytes, and a kill may cut them short. The checksum tells. */
  void write(String key, Entry entry) {
    try {
      Files.createDirectories(folder);
      try (OutputStream out = Files.newOutputStream(file(key))) {
        EntryWriter.write(request(key), entry, out);
      }
    } catch (IOException unwritable) {
      // The next build is only slower.
    }
    prune();
  }

  private void prune() {
    File[] files = folder.toFile().listFiles();
    if (files == null) {
      return;
    }
    // Each date is read once, since another build may change it during the sort.
    Map<File, Long> dates = new HashMap<>();
    for (File file : files) {
      dates.put(file, file.lastModified());
    }
    Arrays.sort(files, Comparator.<File, Long>comparing(dates::get).reversed());
    long size = 0;
    for (File file : files) {
      size += file.length();
      if (size > capacity) {
        file.delete();
      }
    }
  }

  private String request(String key) {
    return program + "\0" + key;
  }

  private Path file(String key) {
    return folder.resolve(Long.toHexString(Probe.fingerprint(key.getBytes(UTF_8))));
  }
}
