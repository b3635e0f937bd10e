package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads a kit's settings, and finds its projects and their layers.
 *
 * @param only the projects to read; all of them if empty
 * @param overrides settings in YAML that win over those of every layer; may be empty
 */
public record LoadKit(Path folder, List<String> only, String overrides) implements Query<Kit> {
  public LoadKit(Path folder, List<String> only) {
    this(folder, only, "");
  }

  @Override
  public List<?> key() {
    return List.of(folder, only, overrides);
  }

  @Override
  public Kit compute(Inputs inputs, Diagnostics diagnostics) {
    return KitReader.read(folder, only, overrides, inputs, diagnostics);
  }
}
