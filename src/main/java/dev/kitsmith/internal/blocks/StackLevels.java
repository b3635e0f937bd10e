package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a library of the levels in some folders, lowest first. A repeated one keeps its first
 * place.
 */
public record StackLevels(List<ListedPath> folders, Convention convention)
    implements Query<Library> {
  public StackLevels {
    Map<Path, ListedPath> first = new LinkedHashMap<>();
    for (ListedPath folder : folders) {
      first.putIfAbsent(folder.path(), folder);
    }
    folders = List.copyOf(first.values());
  }

  @Override
  public List<?> key() {
    return List.of(folders, convention);
  }

  @Override
  public Library compute(Inputs inputs, Diagnostics diagnostics) {
    return new Library(
        Parallel.map(folders, folder -> inputs.get(new ReadLevel(folder, convention), diagnostics)),
        convention);
  }
}
