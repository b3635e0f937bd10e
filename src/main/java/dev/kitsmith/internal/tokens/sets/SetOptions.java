package dev.kitsmith.internal.tokens.sets;

import java.nio.file.Path;
import java.util.Set;

/**
 * What a kit or a command asks of Tokens Studio's sets.
 *
 * @param taken files that a theme of the kit takes, and that no set order may load as well
 * @param defaults themes whose contexts take the place of the default ones
 */
public record SetOptions(Written written, Set<Path> taken, Set<String> defaults) {
  public static final SetOptions DEFAULT = new SetOptions(Written.ENABLED, Set.of(), Set.of());

  /** Which sets are written. Each choice adds to those before it. */
  public enum Written {
    /** Those that the active themes enable. */
    ENABLED,
    /** Those that they use as a source. */
    SOURCE,
    /** Those that no theme uses. */
    ALL
  }
}
