package dev.kitsmith.internal.pipeline.cache;

import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Look;
import java.nio.file.Path;
import java.util.List;

/**
 * A build, and what it rests on.
 *
 * @param realOut where the output folder was found to be, apart from the sources
 */
record Entry(Path realOut, List<Look> looks, Compilation compilation) {
  static Entry of(Inputs inputs, Compilation compilation) {
    return new Entry(compilation.target().realFolder(), inputs.looks(), compilation);
  }

  /** Whether a build would now give the same. */
  boolean holds() {
    return realOut.equals(compilation.target().realFolder()) && new Inputs().confirms(looks);
  }
}
