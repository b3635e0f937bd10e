package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.sass.SassContext;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.webfonts.WebFonts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that a project's layers add up to, before any of it is written as CSS. */
public record Design(
    Project project,
    Tokens tokens,
    List<Theme> themes,
    CustomProperties properties,
    @Nullable Grid grid,
    Fonts fonts,
    WebFonts webFonts,
    Sprite sprite,
    Glyphs glyphs,
    Library library) {
  public Settings settings() {
    return project.settings();
  }

  /**
   * The font styles by the name of their variant. The usual ones come first, with an empty name.
   */
  public Map<String, List<FontStyle>> fontVariants() {
    Map<String, List<FontStyle>> variants = new LinkedHashMap<>();
    variants.put("", fonts.styles());
    variants.putAll(fonts.variants());
    return variants;
  }

  public SassContext sassContext() {
    return new SassContext(tokens, properties, grid, fonts, sprite, glyphs);
  }
}
