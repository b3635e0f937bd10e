package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.grid.GridReader;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays a project's token layers over each other, resolves them, and reads the grid and the fonts.
 */
record ResolveTokens(FindProject id) implements Query<ProjectTokens> {
  @Override
  public List<?> key() {
    return id.key();
  }

  @Override
  public ProjectTokens compute(Inputs inputs, Diagnostics diagnostics) {
    Project project = inputs.get(id);
    Settings settings = project.settings();
    List<LayerTokens> layers = new ArrayList<>();
    for (Layer layer : project.layers()) {
      layers.add(inputs.get(ReadLayerTokens.of(layer, settings.naming(), inputs), diagnostics));
    }
    TokenStacks stacks = new TokenStacks(layers, diagnostics);
    TokenLayer merged = stacks.base();
    Tokens tokens = merged.resolve(diagnostics);
    List<Theme> themes = stacks.themes(merged, settings.themes());
    settings.contrast().forEach(pair -> pair.verify(tokens, themes, diagnostics));

    boolean written = settings.css().properties() != Settings.Properties.NONE;
    Grid grid = GridReader.read(tokens, themes, diagnostics).orElse(null);
    return new ProjectTokens(
        tokens,
        themes,
        new CustomProperties(tokens, themes, settings.properties(), written),
        grid,
        Fonts.read(tokens, themes, grid, diagnostics));
  }
}
