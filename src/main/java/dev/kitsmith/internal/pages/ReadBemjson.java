package dev.kitsmith.internal.pages;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.script.DataScripts;
import java.nio.file.Path;
import java.util.List;

/** The tree of a BEMJSON page. */
record ReadBemjson(Path file) implements Query<Node> {
  @Override
  public List<?> key() {
    return List.of(file);
  }

  @Override
  public Node compute(Inputs inputs, Diagnostics diagnostics) {
    return DataScripts.read(inputs.text(file), inputs, diagnostics);
  }
}
