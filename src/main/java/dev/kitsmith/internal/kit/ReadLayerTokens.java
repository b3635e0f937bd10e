package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.ReadLevel;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.sets.TokenSets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Reads the token files of one layer.
 *
 * @param blockFiles for each of its levels, the blocks' token files with the name of each block
 */
record ReadLayerTokens(
    TokenSources sources,
    SetOptions.Written sets,
    Set<String> defaults,
    List<Map<Path, String>> blockFiles)
    implements Query<LayerTokens> {
  static ReadLayerTokens of(Layer layer, Settings settings, Inputs inputs) {
    List<Map<Path, String>> blockFiles = new ArrayList<>();
    for (ListedPath level : layer.levels()) {
      Map<Path, String> blocks = new LinkedHashMap<>();
      for (BlockFile file :
          inputs.get(new ReadLevel(level, settings.naming())).files(Tech.TOKENS)) {
        blocks.put(file.path(), file.entity().block());
      }
      blockFiles.add(blocks);
    }
    return new ReadLayerTokens(
        layer.tokens(), settings.sets(), settings.defaultThemes(), blockFiles);
  }

  @Override
  public List<?> key() {
    return List.of(sources.files(), sources.themes(), sources.listed(), sets, defaults, blockFiles);
  }

  @Override
  public LayerTokens compute(Inputs inputs, Diagnostics diagnostics) {
    TokenFiles files = new TokenFiles(inputs, diagnostics);
    TokenLayer blocks = TokenLayer.EMPTY;
    for (Map<Path, String> level : blockFiles) {
      blocks = blocks.overriddenBy(files.groupedLayer(level), diagnostics);
    }
    TokenSets own = sources.read(sets, defaults, files, inputs, diagnostics);
    TokenLayer base = own.layer(Map.of());
    SortedMap<String, TokenLayer> contexts = new TreeMap<>();
    own.themes().forEach(name -> contexts.put(name, own.themed(List.of(name))));
    SortedMap<String, TokenLayer> themeFiles = new TreeMap<>();
    sources
        .themesBeside(own)
        .forEach((name, paths) -> themeFiles.put(name, own.readTheme(name, paths, inputs)));
    sources
        .listed()
        .forEach(
            (name, items) -> {
              TokenLayer theme = themeFiles.getOrDefault(name, TokenLayer.EMPTY);
              for (List<Path> item : items) {
                theme = theme.replacedBy(own.readTheme(name, item, inputs));
              }
              themeFiles.put(name, theme);
            });
    TokenLayer usual = TokenLayer.EMPTY;
    for (String name : defaults) {
      usual =
          usual.replacedBy(Objects.requireNonNullElse(themeFiles.remove(name), TokenLayer.EMPTY));
    }
    return new LayerTokens(blocks, base, usual, contexts, own.groups(), themeFiles);
  }
}
