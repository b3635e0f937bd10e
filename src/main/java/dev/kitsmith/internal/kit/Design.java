package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.query.Memory;
import dev.kitsmith.internal.sass.SassContext;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /**
   * A key for what is made of this design but for its library and content. Other settings, or any
   * other token, give another {@link Tokens} object.
   */
  public List<Object> key() {
    return List.of(new Memory.Same(tokens), new Memory.Same(sprite), new Memory.Same(glyphs));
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

  public CustomProperties properties() {
    boolean enabled = settings().css().properties() != Settings.Properties.NONE;
    return new CustomProperties(tokens, themes, settings().properties(), enabled);
  }

  public SassContext sassContext() {
    return new SassContext(tokens, properties(), grid, fonts, sprite, glyphs);
  }
}
