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
  private final Map<Path, FileState> states = new HashMap<>();

  /**
   * For each path that has changed since {@link #takeChanges} was last called, its state at that
   * time.
   */
  private final Map<Path, FileState> earlier = new HashMap<>();

  private Predicate<Path> ignored = path -> false;

  Map<Path, FileState> states() {
    return Collections.unmodifiableMap(states);
  }

  /** Tracks these paths from now on, and returns whether the set of paths has changed. */
  boolean follow(Set<Path> paths, Predicate<Path> ignored) {
    this.ignored = ignored;
    boolean dropped = states.keySet().removeIf(path -> !paths.contains(path) || ignored.test(path));
    int known = states.size();
    for (Path path : paths) {
      if (!states.containsKey(path) && !ignored.test(path)) {
        states.put(path, FileState.MISSING.refresh(path));
      }
    }
    return dropped || states.size() > known;
  }

  /**
   * Reads the state of every path again, and returns whether any has changed since the last scan.
   */
  boolean scan() {
    return scan(states.keySet());
  }

  /** As {@link #scan()}, for a change that is known to lie among these paths. */
  boolean scan(Collection<Path> paths) {
    boolean changed = false;
    boolean folderReplaced = false;
    for (Path path : paths) {
      FileState old = states.getOrDefault(path, FileState.MISSING);
      FileState now = old.refresh(path);
      states.replace(path, now);
      if (!differences(path, old, now).isEmpty()) {
        earlier.putIfAbsent(path, old);
        changed = true;
        folderReplaced |= (old.isFolder() || now.isFolder()) && !old.matches(now);
      }
    }
    if (folderReplaced && paths.size() < states.size()) {
      scan(); // Replacing a folder changes all that is in it, with no event for any of that.
    }
    return changed;
  }

  /** Whether something has just vanished or been emptied, and may be about to come back. */
  boolean looksHalfSaved() {
    return earlier.entrySet().stream()
        .anyMatch(was -> !was.getValue().isBlank() && current(was.getKey()).isBlank());
  }

  /**
   * The paths that have changed since the last call. A file that was created and deleted in between
   * does not count.
   */
  NavigableSet<Path> takeChanges() {
    NavigableSet<Path> changes = new TreeSet<>();
    earlier.forEach((path, old) -> changes.addAll(differences(path, old, current(path))));
    earlier.clear();
    return changes;
  }

  private FileState current(Path path) {
    return states.getOrDefault(path, FileState.MISSING);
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
