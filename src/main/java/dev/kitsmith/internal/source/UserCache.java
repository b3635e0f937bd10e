package dev.kitsmith.internal.source;

import java.nio.file.Path;
import java.util.Optional;

/** The per-user folder for what Kitsmith unpacks or remembers. All of it may be deleted. */
public final class UserCache {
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

  private static Path home() {
    return fromEnvironment("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  private static Optional<Path> fromEnvironment(String name) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(Path.of(value));
  }
}
