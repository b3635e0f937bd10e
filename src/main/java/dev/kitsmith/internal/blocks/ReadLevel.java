package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.deps.DepsReader;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.script.DataScripts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads the level in a folder. One that cannot be listed is reported, and is empty. */
public record ReadLevel(ListedPath folder, Convention convention) implements Query<Level> {
  @Override
  public List<?> key() {
    return List.of(folder, convention);
  }

  @Override
  public Level compute(Inputs inputs, Diagnostics diagnostics) {
    LevelScanner.Contents contents = LevelScanner.scan(folder, convention, inputs, diagnostics);
    List<Link> links = new ArrayList<>();
    Templates templates = Templates.NONE;
    for (BlockFile file : contents.files()) {
      Supplier<Node> tree = () -> DataScripts.read(inputs.text(file.path()), inputs, diagnostics);
      if (file.tech() == Tech.DEPS) {
        diagnostics.guard(
            () ->
                links.addAll(DepsReader.read(tree.get(), file.entity(), convention, diagnostics)));
      } else if (file.tech() == Tech.TEMPLATE) {
        templates =
            templates.overriddenBy(
                diagnostics
                    .attempt(() -> Templates.read(file.entity(), tree.get(), diagnostics))
                    .orElse(Templates.NONE));
      }
    }
    return new Level(contents.files(), contents.strays(), links, templates);
  }
}
