package dev.kitsmith.internal.kit;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Levels;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Readings;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.TokenSets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the token files of layers, each once for all projects and until it changes. */
final class TokenReadings {
  /**
   * All the tokens that one layer has.
   *
   * @param blocks those of its blocks
   * @param themes the names of the contexts that its own files offer
   * @param themeFiles what it has under {@code tokens/themes}, by the name of the theme
   */
  record LayerTokens(
      TokenLayer blocks,
      TokenSets own,
      Set<String> themes,
      SortedMap<String, TokenLayer> themeFiles) {}

  private final Readings readings;
  private final Levels levels;

  TokenReadings(Inputs inputs, Levels levels, Diagnostics diagnostics) {
    this.readings = new Readings(inputs, diagnostics);
    this.levels = levels;
  }

  LayerTokens of(Layer layer, Convention naming) {
    List<Map<Path, String>> groups = new ArrayList<>();
    for (Path level : layer.levels()) {
      Map<Path, String> blocks = new LinkedHashMap<>();
      for (BlockFile file : levels.level(level, naming).files(Tech.TOKENS)) {
        blocks.put(file.path(), file.entity().block());
      }
      groups.add(blocks);
    }
    TokenSources sources = layer.tokens();
    return readings.get(
        LayerTokens.class,
        List.of(sources.files(), sources.themes(), groups),
        (inputs, diagnostics) -> read(sources, groups, inputs, diagnostics));
  }

  private static LayerTokens read(
      TokenSources sources,
      List<Map<Path, String>> groups,
      Inputs inputs,
      Diagnostics diagnostics) {
    TokenFiles files = new TokenFiles(inputs, diagnostics);
    TokenLayer blocks = TokenLayer.EMPTY;
    for (Map<Path, String> level : groups) {
      blocks = blocks.overriddenBy(files.groupedLayer(level), diagnostics);
    }
    TokenSets own = TokenSets.read(sources.files(), files, inputs, diagnostics);
    // A catalog reads a context when it is first asked for, and that has to be now.
    own.layer(Map.of());
    Set<String> themes = own.themes();
    themes.forEach(own::theme);
    SortedMap<String, TokenLayer> themeFiles = new TreeMap<>();
    sources
        .themesBeside(own)
        .forEach(
            (name, paths) ->
                themeFiles.put(
                    name, TokenSets.read(paths, files, inputs, diagnostics).layer(Map.of())));
    return new LayerTokens(blocks, own, themes, themeFiles);
  }
}
