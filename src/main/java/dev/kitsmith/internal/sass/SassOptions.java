package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.io.ListedPath;
import java.nio.file.Path;
import java.util.List;

/**
 * The {@code sass} settings.
 *
 * @param prelude files whose members every block sees
 * @param loadPaths folders in which to look for what is not found beside a file
 */
public record SassOptions(Kind engine, List<Path> prelude, List<ListedPath> loadPaths) {
  /** The two engines. */
  public enum Kind {
    DART,
    LIBSASS
  }
}
