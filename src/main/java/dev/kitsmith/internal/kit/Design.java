package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a project's layers add up to, before any of it is written as CSS. */
public record Design(
    Project project,
    Tokens tokens,
    List<Theme> themes,
    @Nullable Grid grid,
    Fonts fonts,
    Sprite sprite) {

  public Settings settings() {
    return project.settings();
  }
}
