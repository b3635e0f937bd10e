package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.sass.SassContext;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a project's layers add up to, before any of it is written as CSS.
 *
 * @param content what the project's templates use; null if it names none
 */
public record Design(
    Project project,
    Tokens tokens,
    List<Theme> themes,
    @Nullable Grid grid,
    Fonts fonts,
    Sprite sprite,
    Glyphs glyphs,
    Library library,
    @Nullable Usage content) {

  public Settings settings() {
    return project.settings();
  }

  public CustomProperties properties() {
    boolean enabled = settings().css().properties() != Settings.Properties.NONE;
    return new CustomProperties(tokens, themes, settings().properties(), enabled);
  }

  public SassContext sassContext() {
    return new SassContext(tokens, properties(), grid, fonts, sprite, glyphs);
  }
}
