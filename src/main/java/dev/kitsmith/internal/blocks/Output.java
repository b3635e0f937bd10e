package dev.kitsmith.internal.blocks;

import dev.kitsmith.internal.blocks.deps.Link;

/** What is being built from a library. Dependencies may differ between the two. */
public enum Output {
  STYLES,
  SCRIPTS;

  /** The name by which dependency files know this output. */
  public String technology() {
    return this == STYLES ? Link.CSS : Link.JS;
  }
}
