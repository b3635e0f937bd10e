package dev.kitsmith.internal.migrate;

import java.nio.file.Path;
import java.util.List;

/**
 * One way to combine the token sources.
 *
 * @param contexts the themes that the sources define themselves, such as modes, which are on
 * @param overlays files that share tokens with others, each overriding those before it
 */
record Selection(List<String> contexts, List<Path> overlays) {
  Selection withContexts(List<String> others) {
    return new Selection(others, overlays);
  }

  Selection withOverlays(List<Path> others) {
    return new Selection(contexts, others);
  }
}
