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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Lays projects' token files over each other. Each layer is read once for all projects. */
final class TokenStacks {
  private final Levels levels;
  private final Diagnostics diagnostics;
  private final TokenFiles files;
  private final Memo<List<Object>, TokenLayer> layers = new Memo<>();

  TokenStacks(Inputs inputs, Levels levels, Diagnostics diagnostics) {
    this.levels = levels;
    this.diagnostics = diagnostics;
    this.files = new TokenFiles(inputs, diagnostics);
  }

  /** The project's tokens under no theme. */
  TokenLayer base(Project project) {
    Convention naming = project.settings().naming();
    TokenLayer merged = TokenLayer.EMPTY;
    for (Layer layer : project.layers()) {
      TokenLayer own = layers.get(List.of(layer.folder(), naming), () -> read(layer, naming));
      merged = merged.overriddenBy(own, diagnostics);
    }
    return merged;
  }

  /** Every theme of the project, each on top of {@code base}. */
  List<Theme> themes(Project project, TokenLayer base) {
    SortedMap<String, TokenLayer> stacks = new TreeMap<>();
    for (Layer layer : project.layers()) {
      layer
          .tokens()
          .themes()
          .forEach(
              (name, paths) -> {
                TokenLayer own =
                    layers.get(List.of(layer.folder(), name), () -> files.layer(paths));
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

  /** A layer's own token files override those of its blocks. */
  private TokenLayer read(Layer layer, Convention naming) {
    TokenLayer ofBlocks = TokenLayer.EMPTY;
    for (Path level : layer.levels()) {
      Map<Path, String> blocks = new LinkedHashMap<>();
      for (BlockFile file : levels.level(level, naming).files(Tech.TOKENS)) {
        blocks.put(file.path(), file.entity().block());
      }
      ofBlocks = ofBlocks.overriddenBy(files.groupedLayer(blocks), diagnostics);
    }
    return files.layer(layer.tokens().files()).over(ofBlocks, diagnostics);
  }
}
