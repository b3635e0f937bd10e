package dev.kitsmith.internal.query;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One build's view of the disk: the fingerprint of each thing that it has read so far. */
final class Revision {
  private final QueryEngine engine;
  private final Map<Probe, Map<Path, Long>> fingerprints = new HashMap<>();

  /** What the build before read, as far as the disk is known to say the same still. */
  private final Map<Probe, Map<Path, Long>> unchanged;

  Revision(QueryEngine engine, Map<Probe, Map<Path, Long>> unchanged) {
    this.unchanged = unchanged;
    this.engine = engine;
    for (Probe probe : Probe.values()) {
      fingerprints.put(probe, new ConcurrentHashMap<>());
    }
  }

  QueryEngine engine() {
    return engine;
  }

  Map<Path, Long> fingerprints(Probe probe) {
    return requireNonNull(fingerprints.get(probe));
  }

  /** Takes over a fingerprint without asking the disk, if there is one to take. */
  boolean carryOver(Probe probe, Path path) {
    Long earlier = unchanged.getOrDefault(probe, Map.of()).get(path);
    if (earlier == null || earlier == Probe.REFUSED) {
      return false;
    }
    fingerprints(probe).putIfAbsent(path, earlier);
    return true;
  }

  /**
   * What still holds after these paths have changed. That is all but their own fingerprints if each
   * is a file that was only edited; a new, moved or deleted path can change what others say.
   */
  Map<Probe, Map<Path, Long>> without(Collection<Path> changed) {
    for (Path path : changed) {
      if (fingerprints(Probe.CONTENT).getOrDefault(path, Probe.REFUSED) == Probe.REFUSED
          || !Files.isRegularFile(path)) {
        return Map.of();
      }
    }
    fingerprints.values().forEach(known -> changed.forEach(known::remove));
    return fingerprints;
  }

  Set<Path> paths() {
    Set<Path> paths = new HashSet<>();
    fingerprints.values().forEach(each -> paths.addAll(each.keySet()));
    return Collections.unmodifiableSet(paths);
  }
}
