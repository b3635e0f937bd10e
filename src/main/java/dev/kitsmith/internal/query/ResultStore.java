package dev.kitsmith.internal.query;

import dev.kitsmith.internal.io.FileBytes;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps results on disk, each in a file with the fingerprints of all that it was made from. A file
 * that is damaged, or a folder that cannot be written, only costs time.
 */
public final class ResultStore {
  private final Path folder;
  private final int capacity;
  private final String program;

  /**
   * Makes a store in a folder.
   *
   * @param capacity in bytes; the newest files that fit into it are kept
   * @param program identifies this build of Kitsmith. The results of any other do not count
   */
  public ResultStore(Path folder, int capacity, String program) {
    this.folder = folder;
    this.capacity = capacity;
    this.program = program;
  }

  /** The result that was saved under this key, if none of the files that it read has changed. */
  public <V> Optional<V> find(String key, Codec<V> codec, Inputs inputs) {
    StoreReader in = open(key);
    if (in == null || !in.text().equals(program) || !in.text().equals(key)) {
      return Optional.empty();
    }
    try {
      for (Dependency read :
          in.list(() -> new Dependency.OnFile(Probe.valueOf(in.text()), in.path(), in.number()))) {
        if (!read.isUnchanged(inputs)) {
          return Optional.empty();
        }
      }
      return Optional.of(codec.read(in));
    } catch (InvalidPathException unspellable) {
      // In an ASCII locale, Java can list a file with an accent in its name, but cannot name it.
      return Optional.empty();
    }
  }

  /** Saves a result that was made from {@code inputs}, unless another program had a part in it. */
  public <V> void save(String key, Codec<V> codec, V value, Inputs inputs) {
    List<Dependency.OnFile> reads = new ArrayList<>();
    if (!collectReads(inputs.dependencies(), new HashSet<>(), reads)) {
      return;
    }
    try {
      Files.createDirectories(folder);
      try (OutputStream file = Files.newOutputStream(file(key))) {
        CRC32 checksum = new CRC32();
        DataOutputStream data =
            new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(file, checksum)));
        StoreWriter out = new StoreWriter(data);
        out.text(program);
        out.text(key);
        out.list(reads, read -> write(read, out));
        codec.write(value, out);
        data.flush();
        data.writeLong(checksum.getValue());
        data.flush();
      }
    } catch (IOException unwritable) {
      // The next build is only slower.
    }
    prune();
  }

  /**
   * Gathers the files behind some dependencies, through any number of queries. A file that changed
   * during the build is listed with both fingerprints, so that result is never found again.
   */
  private static boolean collectReads(
      List<Dependency> dependencies, Set<Object> seen, List<Dependency.OnFile> reads) {
    for (Dependency dependency : dependencies) {
      if (dependency instanceof Dependency.OnFile read) {
        if (seen.add(List.of(read.probe(), read.path(), read.fingerprint()))) {
          reads.add(read);
        }
      } else if (!(dependency instanceof Dependency.OnQuery query)
          || (seen.add(query.node()) && !collectReads(query.node().dependencies(), seen, reads))) {
        return false;
      }
    }
    return true;
  }

  private static void write(Dependency.OnFile read, StoreWriter out) throws IOException {
    out.text(read.probe().name());
    out.path(read.path());
    out.number(read.fingerprint());
  }

  /** Two builds at once may mix their bytes, and a kill may cut them short. The checksum tells. */
  private @Nullable StoreReader open(String key) {
    try {
      byte[] bytes = FileBytes.read(file(key), capacity);
      if (bytes == null || bytes.length < Integer.BYTES + Long.BYTES) {
        return null;
      }
      int end = bytes.length - Long.BYTES;
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, end);
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      return buffer.getLong(end) == checksum.getValue() ? new StoreReader(buffer) : null;
    } catch (IOException absent) {
      return null;
    }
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
    long room = capacity;
    for (File file : files) {
      long size = file.length();
      if (size > room) {
        file.delete();
      } else {
        room -= size;
      }
    }
  }

  private Path file(String key) {
    return folder.resolve(Long.toHexString(Probe.fingerprint(key)));
  }
}
