package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.PathPattern;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the files and folders that match a pattern. */
public final class Glob {
  private final PathPattern pattern;
  private final Inputs inputs;
  private final Set<Path> found = new LinkedHashSet<>();

  private Glob(PathPattern pattern, Inputs inputs) {
    this.pattern = pattern;
    this.inputs = inputs;
  }

  public static List<Path> find(PathPattern pattern, Inputs inputs) {
    Glob glob = new Glob(pattern, inputs);
    glob.match(inputs.onDisk(pattern.start()), 0);
    return List.copyOf(glob.found);
  }

  /** Whether a pattern covers one of these paths, or anything in those that are folders. */
  public static boolean coversAny(PathPattern pattern, Collection<Path> paths, Inputs inputs) {
    Set<Path> visited = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(paths);
    while (!pending.isEmpty()) {
      Path path = pending.remove();
      if (pattern.covers(path, false)) {
        return true;
      }
      try {
        if (pattern.mayCoverInside(path)
            && inputs.isFolder(path)
            && visited.add(inputs.realPath(path))) {
          pending.addAll(inputs.children(path));
        }
      } catch (Fault unreadable) {
        // Whatever reads the files reports this, unless another exclusion spares it the folder.
      }
    }
    return false;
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
      match(inputs.onDisk(path.resolve(part).normalize()), index + 1);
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
