package dev.kitsmith.internal.migrate;

import java.nio.file.Path;
import java.util.List;

/**
 * One way to combine the token sources.
 *
 * @param contexts the themes that the sources define themselves, such as modes, which are on
 * @param overlays files that share tokens with others, each overriding those before it
 */
record SourceChoice(List<String> contexts, List<Path> overlays) {
  SourceChoice withContexts(List<String> others) {
    return new SourceChoice(others, overlays);
  }

  SourceChoice withOverlays(List<Path> others) {
    return new SourceChoice(contexts, others);
  }
}
