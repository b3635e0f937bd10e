package dev.kitsmith.internal.cli;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Naming;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.Optional;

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
    Optional<String> text = arguments.value(OPTION);
    if (text.isEmpty()) {
      return Convention.ORIGIN;
    }
    Diagnostics faults = new Diagnostics();
    SourceText yaml = new SourceText(Path.of("naming.yaml"), text.get());
    Optional<Convention> convention =
        faults.attempt(() -> Naming.read(DataFiles.parse(yaml, faults), faults));
    if (faults.hasErrors()) {
      throw arguments.wrong(OPTION, faults.sorted().get(0));
    }
    return convention.orElseThrow();
  }
}
