package dev.kitsmith.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.io.FileBytes;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Diagnostics;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps costly results on disk, each under a hash of all that it was made from. A key that names no
 * path hits in any copy of the folder, on any machine. A file that is damaged, or a folder that
 * cannot be written, only costs time.
 *
 * <pre>{@code
 * Font font = inputs.store().remember(key -> key.bytes(file), new Font.Format(), () -> read(file));
 * }</pre>
 */
public final class ResultStore {
  /** Keeps nothing, and works out no key. */
  public static final ResultStore NONE = new ResultStore(null, 0, "", false);

  /**
   * Entries are spread over the subfolders {@code 0} to {@code f}, so that pruning lists only one.
   */
  private static final int FOLDERS = 16;

  private static final int BLOCK_BYTES = 4096;

  /** Writes all that a result depends on, apart from the program and the class of its codec. */
  public interface Key {
    void write(StoreWriter out) throws IOException;
  }

  private final @Nullable Path folder;
  private final int capacity;
  private final String program;
  private final boolean writable;
  private final AtomicLong written = new AtomicLong();

  /**
   * Makes a store in a folder.
   *
   * @param capacity in bytes; about so much of the newest entries is kept
   * @param program identifies this build of Kitsmith. The results of any other do not count
   */
  public ResultStore(Path folder, int capacity, String program) {
    this(folder, capacity, program, true);
  }

  private ResultStore(@Nullable Path folder, int capacity, String program, boolean writable) {
    this.folder = folder;
    this.capacity = capacity;
    this.program = program;
    this.writable = writable;
  }

  public ResultStore readOnly() {
    return new ResultStore(folder, capacity, program, false);
  }

  boolean isOff() {
    return folder == null;
  }

  /** The stored result for a key, or else that of {@code work}, which is then stored. */
  public <V> V remember(Key key, Codec<V> codec, Supplier<V> work) {
    return remember(key, codec, new Diagnostics(), unused -> work.get());
  }

  /**
   * The same for work that may report something. Messages name files, so such a result is not
   * stored.
   */
  public <V> V remember(
      Key key, Codec<V> codec, Diagnostics diagnostics, Function<Diagnostics, V> work) {
    if (isOff()) {
      return work.apply(diagnostics);
    }
    String name = name(key, codec);
    Optional<V> found = find(name, codec);
    if (found.isPresent()) {
      return found.get();
    }
    Diagnostics own = new Diagnostics();
    try {
      V value = work.apply(own);
      if (own.sorted().isEmpty()) {
        save(name, codec, value);
      }
      return value;
    } finally {
      diagnostics.addAll(own.sorted());
    }
  }

  /** The name of the entry for a key. */
  String name(Key key, Codec<?> codec) {
    MessageDigest digest = Digests.sha(256);
    try (DataOutputStream data =
        new DataOutputStream(
            new BufferedOutputStream(
                new DigestOutputStream(OutputStream.nullOutputStream(), digest)))) {
      StoreWriter out = new StoreWriter(data);
      out.text(program);
      out.text(codec.getClass().getName());
      key.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException("nothing is written but to a hash", e);
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 20);
  }

  <V> Optional<V> find(String name, Codec<V> codec) {
    return open(name).map(codec::read);
  }

  /** Two builds at once may mix their bytes, and a kill may cut them short. The checksum tells. */
  Optional<StoreReader> open(String name) {
    try {
      File file = isOff() ? null : file(name).toFile();
      byte[] bytes =
          file == null || !file.isFile() ? null : FileBytes.read(file.toPath(), capacity);
      if (bytes == null || bytes.length < Long.BYTES) {
        return Optional.empty();
      }
      int end = bytes.length - Long.BYTES;
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      return buffer.getLong(end) == checksum(name, bytes, end)
          ? Optional.of(new StoreReader(buffer))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** It covers the name too, so that one entry cannot pass for another. */
  private static long checksum(String name, byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(name.getBytes(UTF_8));
    checksum.update(bytes, 0, length);
    return checksum.getValue();
  }

  <V> void save(String name, Codec<V> codec, V value) {
    save(name, out -> codec.write(value, out));
  }

  void save(String name, Key content) {
    if (!writable) {
      return;
    }
    Path file = file(name);
    try {
      ByteArrayOutputStream buffer = new ByteArrayOutputStream();
      DataOutputStream data = new DataOutputStream(buffer);
      content.write(new StoreWriter(data));
      data.writeLong(0);
      byte[] bytes = buffer.toByteArray();
      int end = bytes.length - Long.BYTES;
      ByteBuffer.wrap(bytes).putLong(end, checksum(name, bytes, end));
      FileNames.folder(file).toFile().mkdirs();
      try (OutputStream out = new FileOutputStream(file.toFile())) {
        out.write(bytes);
      }
      pruneNowAndThen(FileNames.folder(file), bytes.length);
    } catch (IOException unwritable) {
      // The next build is only slower.
    }
  }

  /** One subfolder is pruned at the first entry, and another for each hundredth of the capacity. */
  private void pruneNowAndThen(Path subfolder, int added) {
    long step = Math.max(1, capacity / 100);
    long size = Math.max(added, BLOCK_BYTES);
    long before = written.getAndAdd(size);
    File[] files =
        before == 0 || before / step != (before + size) / step
            ? subfolder.toFile().listFiles()
            : null;
    if (files == null) {
      return;
    }
    // Each date is read once, since another build may change it during the sort.
    Map<File, Long> dates = new HashMap<>();
    for (File file : files) {
      dates.put(file, file.lastModified());
    }
    Arrays.sort(files, Comparator.<File, Long>comparing(dates::get).reversed());
    long room = capacity / FOLDERS;
    for (File file : files) {
      long length = Math.max(file.length(), BLOCK_BYTES);
      if (length > room) {
        file.delete();
      } else {
        room -= length;
      }
    }
  }

  private Path file(String name) {
    return requireNonNull(folder).resolve(name.substring(0, 1)).resolve(name.substring(1));
  }
}
