package dev.kitsmith.internal.query;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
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

  Revision(QueryEngine engine) {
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

  Set<Path> paths() {
    Set<Path> paths = new HashSet<>();
    fingerprints.values().forEach(each -> paths.addAll(each.keySet()));
    return Collections.unmodifiableSet(paths);
  }
}
