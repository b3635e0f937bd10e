package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.Levels;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.grid.GridReader;
import dev.kitsmith.internal.icons.IconSet;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.Sprites;
import dev.kitsmith.internal.icons.glyphs.GlyphFiles;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memo;
import dev.kitsmith.internal.query.Memory;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out projects' designs, on any thread. What projects share is read and drawn once. */
public final class Designer {
  /** What follows from a project's settings and tokens alone. */
  private record Values(Tokens tokens, List<Theme> themes, @Nullable Grid grid, Fonts fonts) {}

  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final List<Path> outputs;
  private final Levels levels;
  private final TokenReadings tokenFiles;
  private final Sprites sprites;
  private final Memo<List<Object>, IconSet> iconSets = new Memo<>();
  private final Supplier<KitGlyphs> glyphs;
  private final Memo<List<Object>, Usage> usages = new Memo<>();

  /** Nothing under {@code outputs} counts as content, or one build would feed the next. */
  public Designer(Kit kit, List<Path> outputs, Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.outputs = outputs;
    this.levels = new Levels(inputs, diagnostics);
    this.tokenFiles = new TokenReadings(inputs, levels, diagnostics);
    this.sprites = new Sprites(inputs, diagnostics);
    this.glyphs = Parallel.start(() -> new KitGlyphs(kit, inputs, diagnostics));
  }

  public Design design(Project project) {
    Supplier<Sprite> sprite =
        Parallel.start(() -> sprites.compile(icons(project), project.settings().sprite()));
    Supplier<Glyphs> font = Parallel.start(() -> glyphs.get().of(project));
    Values values = values(project);
    Library library = levels.library(project.levels(), project.settings().naming());
    Usage content = content(project.settings());
    return new Design(
        project,
        values.tokens(),
        values.themes(),
        values.grid(),
        values.fonts(),
        sprite.get(),
        font.get(),
        library,
        content);
  }

  private Values values(Project project) {
    List<TokenReadings.LayerTokens> layers = new ArrayList<>();
    List<Object> key = new ArrayList<>(List.of(new Memory.Same(project)));
    for (Layer layer : project.layers()) {
      TokenReadings.LayerTokens tokens = tokenFiles.of(layer, project.settings().naming());
      layers.add(tokens);
      key.add(new Memory.Same(tokens));
    }
    return inputs
        .memory()
        .get(Values.class, key, diagnostics, own -> resolve(layers, project.settings(), own));
  }

  private static Values resolve(
      List<TokenReadings.LayerTokens> layers, Settings settings, Diagnostics diagnostics) {
    TokenStacks stacks = new TokenStacks(layers, diagnostics);
    TokenLayer merged = stacks.base();
    Tokens tokens = merged.resolve(diagnostics);
    List<Theme> themes = stacks.themes(merged, settings.themes());
    settings.contrast().forEach(pair -> pair.verify(tokens, themes, diagnostics));
    Grid grid = GridReader.read(tokens, themes, diagnostics).orElse(null);
    return new Values(tokens, themes, grid, Fonts.read(tokens, themes, grid, diagnostics));
  }

  /** The glyph lock with its new text, if new icons need one. */
  public Map<Path, byte[]> lockChanges() {
    return glyphs.get().lockChanges();
  }

  /** Whether any of the project's blocks is written in Sass. */
  public boolean hasSass(Project project) {
    for (Path level : project.levels()) {
      if (!levels.level(level, project.settings().naming()).files(Tech.SASS).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  public GlyphFiles glyphFiles(Project project) {
    return glyphs.get().files(project);
  }

  public IconSet icons(Project project) {
    SpriteOptions.Engine engine = project.settings().sprite().engine();
    IconSet icons = IconSet.EMPTY;
    for (Layer layer : project.layers()) {
      List<Path> places = layer.icons();
      icons =
          icons.overriddenBy(
              iconSets.get(
                  List.of(places, engine),
                  () -> IconSet.scan(places, engine, inputs, diagnostics)));
    }
    return icons;
  }

  private @Nullable Usage content(Settings settings) {
    List<Path> places = settings.content();
    if (places == null) {
      return null;
    }
    return usages.get(
        List.of(places, settings.naming()),
        () -> new ContentScanner(outputs, inputs, diagnostics).scan(places, settings.naming()));
  }
}
