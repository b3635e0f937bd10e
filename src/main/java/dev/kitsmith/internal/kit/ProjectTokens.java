package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a project's settings and token files alone.
 *
 * @param stacks the definitions under no theme, and then under each
 */
record ProjectTokens(
    Tokens tokens,
    List<Theme> themes,
    CustomProperties properties,
    @Nullable Grid grid,
    Fonts fonts,
    List<TokenStack> stacks) {}
