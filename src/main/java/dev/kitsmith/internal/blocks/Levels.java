package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.deps.DepsReader;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memo;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** The levels of one build. Each is read once, however many projects and threads ask for it. */
public final class Levels {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Memo<List<Object>, Level> levels = new Memo<>();
  private final Memo<List<Object>, Library> libraries = new Memo<>();

  public Levels(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** The level in {@code folder}. One that cannot be listed is reported, and is empty. */
  public Level level(Path folder, Convention convention) {
    return levels.get(List.of(folder, convention), () -> read(folder, convention));
  }

  /**
   * The levels in {@code folders}, lowest first. One that is listed again keeps its first place.
   */
  public Library library(List<Path> folders, Convention convention) {
    List<Path> distinct = List.copyOf(new LinkedHashSet<>(folders));
    return libraries.get(
        List.of(distinct, convention),
        () ->
            new Library(
                Parallel.map(distinct, folder -> level(folder, convention)),
                convention,
                diagnostics));
  }

  private Level read(Path folder, Convention convention) {
    List<BlockFile> files = LevelScanner.scan(folder, convention, inputs, diagnostics);
    List<Link> links = new ArrayList<>();
    Templates templates = Templates.NONE;
    for (BlockFile file : files) {
      if (file.tech() == Tech.DEPS) {
        diagnostics.guard(
            () -> {
              Node tree = DataFiles.parse(inputs.text(file.path()), diagnostics);
              links.addAll(DepsReader.read(tree, file.entity(), convention, diagnostics));
            });
      } else if (file.tech() == Tech.TEMPLATE) {
        templates = templates.overriddenBy(template(file));
      }
    }
    return new Level(files, links, templates);
  }

  private Templates template(BlockFile file) {
    return diagnostics
        .attempt(
            () -> {
              Node tree = DataFiles.parse(inputs.text(file.path()), diagnostics);
              return Templates.read(file.entity(), tree, diagnostics);
            })
        .orElse(Templates.NONE);
  }
}
