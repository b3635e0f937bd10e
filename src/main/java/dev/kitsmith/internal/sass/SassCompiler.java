package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Inputs;
import java.nio.file.Path;
import java.util.List;

/** Compiles the Sass files of one build. Safe for any thread. */
public final class SassCompiler {
  public SassCompiler(SassEngines engines, Inputs inputs, Diagnostics diagnostics) {}

  /** The files' rules, in order. A file that fails is reported and left out. */
  public List<Compiled> compile(
      List<Path> files, SassOptions options, SassContext context, boolean origins) {
    throw new UnsupportedOperationException();
  }
}
