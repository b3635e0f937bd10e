package dev.kitsmith.internal.fonts;

import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.FixedPaths;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A project's font styles.
 *
 * @param variants the same styles as each variant has them, by the variant's name
 */
public record Fonts(List<FontStyle> styles, Map<String, List<FontStyle>> variants) {
  public static final Fonts NONE = new Fonts(List.of(), Map.of());

  /** Reads and checks {@code font.sets} and {@code font.variants}. */
  public static Fonts read(
      Tokens tokens, List<Theme> themes, @Nullable Grid grid, Diagnostics diagnostics) {
    if (tokens.hasErrorsAt(FixedPaths.FONT_SETS)) {
      return NONE;
    }
    themes.forEach(theme -> refuseAdditions(tokens, theme, diagnostics));
    boolean gridless =
        tokens.tree(FixedPaths.GRID).isEmpty() && !tokens.hasErrorsAt(FixedPaths.GRID);
    FontSetReader sets = new FontSetReader(grid, gridless, diagnostics);
    List<FontStyle> styles =
        tokens
            .tree(FixedPaths.FONT_SETS)
            .flatMap(tree -> diagnostics.attempt(() -> sets.read(tree)))
            .orElse(List.of());
    Map<String, List<FontStyle>> variants =
        tokens
            .tree(FixedPaths.FONT_VARIANTS)
            .filter(tree -> !tokens.hasErrorsAt(FixedPaths.FONT_VARIANTS) && sets.readAllStyles())
            .flatMap(
                tree -> diagnostics.attempt(() -> VariantReader.read(tree, styles, diagnostics)))
            .orElse(Map.of());
    FontPropertyCheck properties = new FontPropertyCheck(themes, diagnostics);
    properties.check(styles);
    for (List<FontStyle> variant : variants.values()) {
      properties.check(variant);
    }
    return new Fonts(styles, variants);
  }

  private static void refuseAdditions(Tokens tokens, Theme theme, Diagnostics diagnostics) {
    for (Token token : theme.tokens().all()) {
      if (token.path().isWithin("font")
          && token.structural()
          && tokens.find(token.name()) == null
          && !tokens.hasErrorsAt(token.name())) {
        diagnostics.add(
            Code.THEMED_FONT
                .error("a theme cannot add " + token.name())
                .at(token.path().span())
                .withNote("a theme sets only values; give the font set this property first"));
      }
    }
  }
}
