package dev.kitsmith.internal.sass;

import java.nio.file.Path;
import java.util.List;

/**
 * A file to compile, and how.
 *
 * @param origins whether every rule must know where it was written, which takes longer
 */
public record SassRequest(SassEngines engines, Path file, SassOptions options, boolean origins) {
  public List<?> key() {
    return List.of(
        engines, file, options.engine(), options.prelude(), options.loadPaths(), origins);
  }
}
