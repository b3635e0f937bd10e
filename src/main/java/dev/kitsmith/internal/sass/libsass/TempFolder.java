package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.io.UserCache;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The private folder into which one child unpacks the native library. */
final class TempFolder {
  private TempFolder() {}

  /** Prefers the user's cache, since the temporary folder is often mounted {@code noexec}. */
  static File create() throws IOException {
    try {
      Path cache = Files.createDirectories(UserCache.folder().toAbsolutePath());
      return Files.createTempDirectory(cache, "libsass-").toFile();
    } catch (IOException noCache) {
      return Files.createTempDirectory("kitsmith-libsass-").toAbsolutePath().toFile();
    }
  }

  /** Removes as much as the system allows. */
  static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
