package dev.kitsmith.internal.query;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Stores a result with the fingerprint of every path that was read for it, so that a later process
 * can tell that it still holds without doing any of the work. It holds only at the same paths.
 */
public record StoredReads<V>(ResultStore store, ResultStore.Key key, Codec<V> codec) {
  /** The result, if none of what it read has changed. Their paths join those of {@code inputs}. */
  public Optional<V> find(Inputs inputs) {
    StoreReader in = store.isOff() ? null : store.open(store.name(key, codec)).orElse(null);
    if (in == null) {
      return Optional.empty();
    }
    try {
      for (Dependency read :
          in.list(() -> new Dependency.OnFile(Probe.valueOf(in.text()), in.path(), in.number()))) {
        if (!read.isUnchanged(inputs.revision())) {
          return Optional.empty();
        }
      }
      return Optional.of(codec.read(in));
    } catch (InvalidPathException unspellable) {
      // In an ASCII locale, Java can list a file with an accent in its name, but cannot name it.
      return Optional.empty();
    }
  }

  /** Saves a result that was made from {@code inputs}, unless another program had a part in it. */
  public void save(V value, Inputs inputs) {
    List<Dependency.OnFile> reads = new ArrayList<>();
    if (!store.isOff() && collectReads(List.of(inputs.dependencies()), new HashSet<>(), reads)) {
      // Stylesheets are read last and edited most, so from the end a change is found soonest.
      Collections.reverse(reads);
      store.save(
          store.name(key, codec),
          out -> {
            out.list(reads, read -> write(read, out));
            codec.write(value, out);
          });
    }
  }

  /**
   * Gathers the files behind some dependencies, through any number of queries. A file that changed
   * during the build is listed with both fingerprints, so that result is never found again.
   */
  private static boolean collectReads(
      List<Dependency> dependencies, Set<Object> seen, List<Dependency.OnFile> reads) {
    for (Dependency dependency : dependencies) {
      if (dependency instanceof Dependency.OnFile read) {
        if (seen.add(List.of(read.probe(), read.path(), read.fingerprint()))) {
          reads.add(read);
        }
      } else if (!(dependency instanceof Dependency.OnQuery query)
          || (seen.add(query.node()) && !collectReads(query.node().dependencies(), seen, reads))) {
        return false;
      }
    }
    return true;
  }

  private static void write(Dependency.OnFile read, StoreWriter out) throws IOException {
    out.text(read.probe().name());
    out.path(read.path());
    out.number(read.fingerprint());
  }
}
