package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Tokens;
import org.jspecify.annotations.Nullable;

/** What the Sass members read of one project. */
public record SassContext(
    Tokens tokens,
    CustomProperties properties,
    @Nullable Grid grid,
    Fonts fonts,
    Sprite sprite,
    Glyphs glyphs) {}
