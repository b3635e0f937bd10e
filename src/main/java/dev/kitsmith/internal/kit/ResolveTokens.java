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
import dev.kitsmith.internal.tokens.value.ColorScheme;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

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
      layers.add(inputs.get(ReadLayerTokens.of(layer, settings, inputs), diagnostics));
    }
    TokenStacks stacks = new TokenStacks(layers, diagnostics);
    TokenLayer merged = stacks.base();
    Diagnostics usual = new Diagnostics();
    Tokens tokens = settings.shape().apply(merged.resolve(settings.fluid(), usual));
    Set<ColorScheme> schemes = usualSchemes(settings);
    settings.contrast().forEach(pair -> pair.verify(tokens, schemes, usual));
    List<TokenStack> resolved =
        new ArrayList<>(List.of(new TokenStack("", merged, usual.sorted())));
    List<Theme> themes = new ArrayList<>();
    stacks
        .themes(merged)
        .forEach(
            (name, stack) -> {
              Diagnostics own = new Diagnostics();
              Tokens themed = settings.shape().apply(stack.resolve(settings.fluid(), own));
              Theme.Trigger trigger = settings.themes().getOrDefault(name, Theme.Trigger.ALWAYS);
              Set<ColorScheme> shown =
                  trigger.scheme() == null ? schemes : Set.of(trigger.scheme());
              settings.contrast().stream()
                  .filter(pair -> !schemes.containsAll(shown) || pair.isChangedIn(themed, tokens))
                  .forEach(pair -> pair.verify(themed, shown, own));
              themes.add(new Theme(name, themed, trigger));
              resolved.add(new TokenStack(name, stack, own.sorted()));
            });
    resolved.forEach(stack -> diagnostics.addAll(stack.faults()));
    settings.shape().checkPatterns(tokens, themes, diagnostics);
    List<Theme> combined =
        new ThemeCombiner(project, layers, tokens, inputs, diagnostics).combine(themes);
    boolean written = settings.css().properties() != Settings.Properties.NONE;
    Grid grid = GridReader.read(tokens, themes, diagnostics).orElse(null);
    return new ProjectTokens(
        tokens,
        combined,
        new CustomProperties(tokens, combined, settings.properties(), written),
        grid,
        Fonts.read(tokens, themes, grid, diagnostics),
        List.copyOf(resolved));
  }

  /**
   * A page may choose either scheme, unless a theme brings the dark one with colours of its own.
   */
  private static Set<ColorScheme> usualSchemes(Settings settings) {
    return settings.themes().values().stream().anyMatch(theme -> theme.scheme() == ColorScheme.DARK)
        ? EnumSet.of(ColorScheme.LIGHT)
        : EnumSet.allOf(ColorScheme.class);
  }
}
