package dev.kitsmith.internal.icons.png;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.source.Fault;

/** The fault for a file that is not a whole PNG image. The caller adds which file that is. */
final class Damage {
  private Damage() {}

  static Fault because(String reason) {
    return new Fault(Diagnostic.error("damaged-image", "cannot read this image: " + reason));
  }
}
