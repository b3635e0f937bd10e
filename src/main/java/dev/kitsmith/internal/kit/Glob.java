package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.PathPattern;
import dev.kitsmith.internal.query.Inputs;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the files and folders that match a pattern. */
final class Glob {
  private final PathPattern pattern;
  private final Inputs inputs;
  private final Set<Path> found = new LinkedHashSet<>();

  private Glob(PathPattern pattern, Inputs inputs) {
    this.pattern = pattern;
    this.inputs = inputs;
  }

  static List<Path> find(PathPattern pattern, Inputs inputs) {
    Glob glob = new Glob(pattern, inputs);
    glob.match(pattern.start(), 0);
    return List.copyOf(glob.found);
  }

  /** Matches the pattern's parts from {@code index} on against what lies in {@code path}. */
  private void match(Path path, int index) {
    List<String> parts = pattern.parts();
    if (index == parts.size()) {
      if (inputs.isFile(path) || inputs.isFolder(path)) {
        found.add(path);
      }
      return;
    }
    String part = parts.get(index);
    if (!PathPattern.hasWildcard(part)) {
      match(path.resolve(part).normalize(), index + 1);
    } else if (inputs.isFolder(path) && part.equals(PathPattern.ANY_FOLDERS)) {
      match(path, index + 1);
      for (Path child : index + 1 == parts.size() ? List.<Path>of() : inputs.children(path)) {
        // As in a shell, ** follows no links; and what npm installed is not the user's own.
        if (!inputs.isLink(child) && !FileNames.of(child).equals("node_modules")) {
          match(child, index);
        }
      }
    } else if (inputs.isFolder(path)) {
      for (Path child : inputs.children(path)) {
        if (pattern.fits(index, FileNames.of(child))) {
          match(child, index + 1);
        }
      }
    }
  }
}
