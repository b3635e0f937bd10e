package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.io.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;

/**
 * Tells whether files hold their output. A session has one for all its builds, so that a file is
 * not read again while neither it nor its output changes.
 */
final class ComparedFiles implements BiPredicate<Path, byte[]> {
  @SuppressWarnings("ArrayRecordComponent") // Output that is reused is the very same array.
  private record Match(byte[] bytes, FileStamp stamp) {}

  private final Map<Path, Match> matches = new ConcurrentHashMap<>();

  @Override
  public boolean test(Path file, byte[] bytes) {
    Match earlier = matches.remove(file);
    try {
      FileStamp stamp = FileStamp.of(file);
      boolean holds =
          (earlier != null
                  && earlier.bytes == bytes
                  && earlier.stamp.attributes().equals(stamp.attributes()))
              || AtomicFiles.holds(file, bytes);
      if (holds && !stamp.fresh()) {
        matches.put(file, new Match(bytes, stamp));
      }
      return holds;
    } catch (IOException missing) {
      return false;
    }
  }

  /** Forgets the files that are no longer built. */
  void retain(List<OutputFile> files) {
    Set<byte[]> current = Collections.newSetFromMap(new IdentityHashMap<>());
    files.forEach(file -> current.add(file.bytes()));
    matches.values().removeIf(match -> !current.contains(match.bytes));
  }
}
