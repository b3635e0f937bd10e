package dev.kitsmith.internal.kit;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.ReadLevel;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.TokenSets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Reads the token files of one layer.
 *
 * @param blockFiles for each of its levels, the blocks' token files with the name of each block
 */
record ReadLayerTokens(TokenSources sources, List<Map<Path, String>> blockFiles)
    implements Query<LayerTokens> {
  static ReadLayerTokens of(Layer layer, Convention naming, Inputs inputs) {
    List<Map<Path, String>> blockFiles = new ArrayList<>();
    for (ListedPath level : layer.levels()) {
      Map<Path, String> blocks = new LinkedHashMap<>();
      for (BlockFile file : inputs.get(new ReadLevel(level, naming)).files(Tech.TOKENS)) {
        blocks.put(file.path(), file.entity().block());
      }
      blockFiles.add(blocks);
    }
    return new ReadLayerTokens(layer.tokens(), blockFiles);
  }

  @Override
  public List<?> key() {
    return List.of(sources.files(), sources.themes(), sources.listed(), blockFiles);
  }

  @Override
  public LayerTokens compute(Inputs inputs, Diagnostics diagnostics) {
    TokenFiles files = new TokenFiles(inputs, diagnostics);
    TokenLayer blocks = TokenLayer.EMPTY;
    for (Map<Path, String> level : blockFiles) {
      blocks = blocks.overriddenBy(files.groupedLayer(level), diagnostics);
    }
    TokenSets own = TokenSets.read(sources.files(), files, inputs, diagnostics);
    SortedMap<String, TokenLayer> contexts = new TreeMap<>();
    own.themes().forEach(name -> contexts.put(name, own.theme(name)));
    SortedMap<String, TokenLayer> themeFiles = new TreeMap<>();
    sources
        .themesBeside(own)
        .forEach(
            (name, paths) ->
                themeFiles.put(
                    name, TokenSets.read(paths, files, inputs, diagnostics).layer(Map.of())));
    sources
        .listed()
        .forEach(
            (name, items) -> {
              TokenLayer theme = themeFiles.getOrDefault(name, TokenLayer.EMPTY);
              for (List<Path> item : items) {
                theme =
                    theme.replacedBy(
                        TokenSets.read(item, files, inputs, diagnostics).layer(Map.of()));
              }
              themeFiles.put(name, theme);
            });
    return new LayerTokens(blocks, own.layer(Map.of()), contexts, themeFiles);
  }
}
