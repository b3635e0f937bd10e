package dev.kitsmith.internal.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** The per-user folder for what Kitsmith unpacks or remembers. All of it may be deleted. */
public final class UserCache {
  private static final long YEAR_2000 = 946_684_800_000L;

  private UserCache() {}

  /** {@code KITSMITH_CACHE}, or else the system's usual place. It may not exist or be writable. */
  public static Path folder() {
    return fromEnvironment("KITSMITH_CACHE")
        .orElseGet(
            () ->
                fromEnvironment("XDG_CACHE_HOME")
                    .or(() -> fromEnvironment("LOCALAPPDATA"))
                    .orElseGet(() -> home().resolve(".cache"))
                    .resolve("kitsmith"));
  }

  /** Writes a program file, which appears whole or not at all, as another build may look for it. */
  public static void install(Path file, byte[] bytes) throws IOException {
    Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
    Path part = Files.createTempFile(folder, file.getFileName().toString(), ".part");
    try {
      Files.write(part, bytes);
      part.toFile().setExecutable(true);
      part.toFile().setLastModified(seal(bytes.length));
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /** Whether a file is as {@link #install} left it. Reading it all would slow every start. */
  public static boolean isIntact(Path file) {
    File found = file.toFile();
    return found.canRead() && found.lastModified() == seal(found.length());
  }

  /**
   * A date that stands for a size, in steps that every file system keeps. Writing to the file
   * changes its date, and a crash that cuts it short changes its size.
   */
  private static long seal(long size) {
    return YEAR_2000 + size * 2000;
  }

  private static Path home() {
    return fromEnvironment("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  private static Optional<Path> fromEnvironment(String name) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(Path.of(value));
  }
}
