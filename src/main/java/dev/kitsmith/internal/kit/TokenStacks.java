package dev.kitsmith.internal.kit;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Levels;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Memo;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.Catalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Lays projects' token files over each other. Each layer is read once for all projects. */
final class TokenStacks {
  private final Inputs inputs;
  private final Levels levels;
  private final Diagnostics diagnostics;
  private final TokenFiles files;
  private final Memo<List<Path>, Catalog> catalogs = new Memo<>();
  private final Memo<List<Object>, TokenLayer> blocks = new Memo<>();

  TokenStacks(Inputs inputs, Levels levels, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.levels = levels;
    this.diagnostics = diagnostics;
    this.files = new TokenFiles(inputs, diagnostics);
  }

  /** The project's tokens under no theme. */
  TokenLayer base(Project project) {
    return stack(project, catalog -> catalog.layer(Map.of()));
  }

  /** Every theme of the project. */
  List<Theme> themes(Project project, TokenLayer base) {
    SortedMap<String, TokenLayer> stacks = new TreeMap<>();
    // A context takes the place of the default one, so it lies under what overrides that.
    for (Layer layer : project.layers()) {
      for (String name : catalog(layer.tokens().files()).themes()) {
        stacks.computeIfAbsent(name, unused -> stack(project, catalog -> catalog.theme(name)));
      }
    }
    for (Layer layer : project.layers()) {
      layer
          .tokens()
          .themesBeside(catalog(layer.tokens().files()))
          .forEach(
              (name, paths) -> {
                TokenLayer own = catalog(paths).layer(Map.of());
                stacks.put(name, stacks.getOrDefault(name, base).overriddenBy(own, diagnostics));
              });
    }
    List<Theme> themes = new ArrayList<>();
    stacks.forEach(
        (name, stack) -> {
          Theme.Trigger trigger =
              project.settings().themes().getOrDefault(name, Theme.Trigger.ALWAYS);
          themes.add(new Theme(name, stack.resolve(diagnostics), trigger));
        });
    return List.copyOf(themes);
  }

  /** In each layer, its own token files override those of its blocks. */
  private TokenLayer stack(Project project, Function<Catalog, TokenLayer> choice) {
    Convention naming = project.settings().naming();
    TokenLayer merged = TokenLayer.EMPTY;
    for (Layer layer : project.layers()) {
      TokenLayer ofBlocks = blocks.get(List.of(layer.folder(), naming), () -> read(layer, naming));
      TokenLayer own = choice.apply(catalog(layer.tokens().files()));
      merged = merged.overriddenBy(own.over(ofBlocks, diagnostics), diagnostics);
    }
    return merged;
  }

  private Catalog catalog(List<Path> paths) {
    return catalogs.get(paths, () -> Catalog.read(paths, files, inputs, diagnostics));
  }

  private TokenLayer read(Layer layer, Convention naming) {
    TokenLayer ofBlocks = TokenLayer.EMPTY;
    for (Path level : layer.levels()) {
      Map<Path, String> groups = new LinkedHashMap<>();
      for (BlockFile file : levels.level(level, naming).files(Tech.TOKENS)) {
        groups.put(file.path(), file.entity().block());
      }
      ofBlocks = ofBlocks.overriddenBy(files.groupedLayer(groups), diagnostics);
    }
    return ofBlocks;
  }
}
