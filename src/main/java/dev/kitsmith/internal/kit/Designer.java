package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.grid.GridReader;
import dev.kitsmith.internal.icons.IconSet;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.Sprites;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Memo;
import dev.kitsmith.internal.source.Parallel;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.TokenFiles;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/** Works out projects' designs, on any thread. What projects share is read and drawn once. */
public final class Designer {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final TokenFiles tokenFiles;
  private final Sprites sprites;
  private final Memo<List<Path>, TokenLayer> tokenLayers = new Memo<>();
  private final Memo<List<Path>, IconSet> iconSets = new Memo<>();

  public Designer(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.tokenFiles = new TokenFiles(inputs, diagnostics);
    this.sprites = new Sprites(inputs, diagnostics);
  }

  public Design design(Project project) {
    Supplier<Sprite> sprite =
        Parallel.start(() -> sprites.compile(icons(project), project.settings().sprite()));
    TokenLayer merged = merge(TokenLayer.EMPTY, project, TokenSources::files);
    Tokens tokens = merged.resolve(diagnostics);
    List<Theme> themes = themes(project, merged);
    project.settings().contrast().forEach(pair -> pair.verify(tokens, themes, diagnostics));
    Grid grid = GridReader.read(tokens, themes, diagnostics).orElse(null);
    Fonts fonts = Fonts.read(tokens, themes, grid, diagnostics);
    return new Design(project, tokens, themes, grid, fonts, sprite.get());
  }

  private List<Theme> themes(Project project, TokenLayer base) {
    SortedSet<String> names = new TreeSet<>();
    project.layers().forEach(layer -> names.addAll(layer.tokens().themes().keySet()));
    List<Theme> themes = new ArrayList<>();
    for (String name : names) {
      TokenLayer themed =
          merge(base, project, sources -> sources.themes().getOrDefault(name, List.of()));
      Theme.Trigger trigger = project.settings().themes().getOrDefault(name, Theme.Trigger.ALWAYS);
      themes.add(new Theme(name, themed.resolve(diagnostics), trigger));
    }
    return List.copyOf(themes);
  }

  private TokenLayer merge(
      TokenLayer base, Project project, Function<TokenSources, List<Path>> pick) {
    TokenLayer merged = base;
    for (Layer layer : project.layers()) {
      List<Path> files = pick.apply(layer.tokens());
      merged =
          merged.overriddenBy(tokenLayers.get(files, () -> tokenFiles.layer(files)), diagnostics);
    }
    return merged;
  }

  private IconSet icons(Project project) {
    IconSet icons = IconSet.EMPTY;
    for (Layer layer : project.layers()) {
      List<Path> places = layer.icons();
      icons =
          icons.overriddenBy(iconSets.get(places, () -> IconSet.scan(places, inputs, diagnostics)));
    }
    return icons;
  }
}
