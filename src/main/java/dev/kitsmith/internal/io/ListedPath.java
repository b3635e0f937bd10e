package dev.kitsmith.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder that a path list names.
 *
 * @param exclusions the list's {@code !} patterns, which leave out files inside a folder
 */
public record ListedPath(Path path, List<PathPattern> exclusions) {
  /** A file, or a folder with all that it holds. */
  public static ListedPath of(Path path) {
    return new ListedPath(path, List.of());
  }

  public static List<Path> paths(List<ListedPath> list) {
    List<Path> paths = new ArrayList<>();
    for (ListedPath listed : list) {
      paths.add(listed.path);
    }
    return paths;
  }

  /** Whether a file or folder below this one is left out. */
  public boolean excludes(Path inside) {
    for (PathPattern exclusion : exclusions) {
      if (exclusion.covers(inside.normalize(), false)) {
        return true;
      }
    }
    return false;
  }

  // These are written out because the generated ones are slow to start, and keys hold this record.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ListedPath that
        && path.equals(that.path)
        && exclusions.equals(that.exclusions);
  }

  @Override
  public int hashCode() {
    return 31 * path.hashCode() + exclusions.hashCode();
  }
}
