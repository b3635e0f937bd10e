package dev.kitsmith.internal.export;

import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a format is written from.
 *
 * @param minify for the formats that are CSS
 */
public record ExportInput(
    Tokens tokens,
    List<Theme> themes,
    CustomProperties.Options options,
    Fonts fonts,
    @Nullable Grid grid,
    boolean minify) {

  /** The tokens that have a name of their own in an export, in source order. */
  List<Token> exported() {
    List<Token> exported = new ArrayList<>(tokens.all());
    exported.removeIf(token -> !token.hasProperty());
    return exported;
  }

  /** The same input with a theme on. It has no themes of its own. */
  ExportInput in(Theme theme) {
    return new ExportInput(theme.tokens(), List.of(), options, fonts, grid, minify);
  }

  /** The same in another shape. Font sets and the grid stay as they are. */
  public ExportInput in(Shape shape, Diagnostics diagnostics) {
    ExportInput shaped =
        new ExportInput(
            shape.apply(tokens),
            shape.apply(themes),
            options.under(shape.selector()),
            fonts,
            grid,
            minify);
    shape.checkPatterns(shaped.tokens, shaped.themes, diagnostics);
    return shaped;
  }

  CustomProperties properties() {
    return new CustomProperties(tokens, themes, options, true);
  }
}
