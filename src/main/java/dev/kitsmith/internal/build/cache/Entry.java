package dev.kitsmith.internal.build.cache;

import dev.kitsmith.internal.build.Compilation;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Probe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A build, and what it rests on.
 *
 * @param realOut where the output folder was found to be, apart from the sources
 */
record Entry(Path realOut, List<Look> looks, Compilation compilation) {
  /** A question to the disk, and the fingerprint of its answer. */
  record Look(Probe probe, Path path, long answer) {}

  static Entry of(Inputs inputs, Compilation compilation) {
    List<Look> looks = new ArrayList<>();
    for (Probe probe : Probe.values()) {
      inputs.seen(probe).forEach((path, answer) -> looks.add(new Look(probe, path, answer)));
    }
    return new Entry(compilation.target().realFolder(), looks, compilation);
  }

  /** Whether a build would now give the same. */
  boolean holds() {
    if (!realOut.equals(compilation.target().realFolder())) {
      return false;
    }
    Inputs now = new Inputs();
    for (Look look : looks) {
      if (now.look(look.probe(), look.path()) != look.answer()) {
        return false;
      }
    }
    return true;
  }
}
