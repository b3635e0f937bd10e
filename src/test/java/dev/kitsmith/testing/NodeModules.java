package dev.kitsmith.testing;

import java.nio.file.Path;

/** Installs real npm packages for a test. */
public final class NodeModules {
  private NodeModules() {}

  /** Copies these {@linkplain Programs#requirePackage packages} into a kit. */
  public static Path install(Path kit, String... names) {
    for (String name : names) {
      Kits.copy(Programs.requirePackage(name), kit.resolve("node_modules").resolve(name));
    }
    return kit;
  }
}
