package dev.kitsmith.internal.cli;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.Naming;

/** {@code --naming}, which takes what the {@code naming} setting takes. */
final class NamingOption {
  static final Option OPTION =
      new Option(
          "--naming",
          "N",
          "origin, two-dashes, react, or a map such as \"{mod: '--'}\"",
          "origin",
          "two-dashes",
          "react");

  private NamingOption() {}

  static Convention read(Arguments arguments) {
    return arguments.readYaml(OPTION, Naming::read, Convention.ORIGIN);
  }
}
