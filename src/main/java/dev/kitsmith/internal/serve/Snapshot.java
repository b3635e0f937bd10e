package dev.kitsmith.internal.serve;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The last known state of a build's inputs. Only a difference from it counts as a change. */
final class Snapshot {
  private final Map<Path, FileState> stamps = new HashMap<>();

  /** For each path that has moved since {@link #takeChanges}, how it was then. */
  private final Map<Path, FileState> earlier = new HashMap<>();

  private Predicate<Path> ignored = path -> false;

  Map<Path, FileState> stamps() {
    return Collections.unmodifiableMap(stamps);
  }

  /** Follows these paths from now on, and returns whether they are others than before. */
  boolean follow(Set<Path> paths, Predicate<Path> ignored) {
    this.ignored = ignored;
    boolean dropped = stamps.keySet().removeIf(path -> !paths.contains(path) || ignored.test(path));
    int known = stamps.size();
    for (Path path : paths) {
      if (!stamps.containsKey(path) && !ignored.test(path)) {
        stamps.put(path, FileState.MISSING.renew(path));
      }
    }
    return dropped || stamps.size() > known;
  }

  /** Looks at every path again, and returns whether any has changed since the last look. */
  boolean scan() {
    return scan(stamps.keySet());
  }

  /** As {@link #scan()}, for a change that is known to lie among these paths. */
  boolean scan(Collection<Path> paths) {
    boolean changed = false;
    boolean folderReplaced = false;
    for (Path path : paths) {
      FileState old = stamps.getOrDefault(path, FileState.MISSING);
      FileState now = old.renew(path);
      stamps.replace(path, now);
      if (!differences(path, old, now).isEmpty()) {
        earlier.putIfAbsent(path, old);
        changed = true;
        folderReplaced |= (old.isFolder() || now.isFolder()) && !old.matches(now);
      }
    }
    if (folderReplaced && paths.size() < stamps.size()) {
      scan(); // A folder takes everything in it along, with no event for any of that.
    }
    return changed;
  }

  /** Whether something has just vanished or been emptied, and may be about to come back. */
  boolean looksHalfSaved() {
    return earlier.entrySet().stream()
        .anyMatch(was -> !was.getValue().isBlank() && current(was.getKey()).isBlank());
  }

  /** What has changed since the last call. A file that came and went in between has not. */
  NavigableSet<Path> takeChanges() {
    NavigableSet<Path> changes = new TreeSet<>();
    earlier.forEach((path, old) -> changes.addAll(differences(path, old, current(path))));
    earlier.clear();
    return changes;
  }

  private FileState current(Path path) {
    return stamps.getOrDefault(path, FileState.MISSING);
  }

  private List<Path> differences(Path path, FileState old, FileState now) {
    if (!old.matches(now)) {
      return List.of(path);
    }
    if (old.children().equals(now.children())) {
      return List.of();
    }
    return Stream.concat(old.children().stream(), now.children().stream())
        .filter(child -> old.children().contains(child) != now.children().contains(child))
        .filter(ignored.negate())
        .toList();
  }
}
