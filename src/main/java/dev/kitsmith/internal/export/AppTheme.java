package dev.kitsmith.internal.export;

import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * A theme as an app has it, where no browser is left to pick a side of {@code light-dark()}.
 *
 * @param night whether it is the one for the system's dark mode
 */
record AppTheme(String name, ExportInput input, ColorScheme scheme, boolean night) {
  private static final List<Predicate<Theme>> SIGNS_OF_NIGHT =
      List.of(
          theme ->
              Objects.toString(theme.trigger().media())
                  .replace(" ", "")
                  .equals("(prefers-color-scheme:dark)"),
          theme -> theme.name().matches("(?i)dark|night"),
          theme -> theme.trigger().scheme() == ColorScheme.DARK);

  /** If no theme is for dark mode, the dark sides of {@code light-dark()} colours make one. */
  static List<AppTheme> all(ExportInput input) {
    String night =
        SIGNS_OF_NIGHT.stream()
            .flatMap(sign -> input.themes().stream().filter(sign))
            .map(Theme::name)
            .findFirst()
            .orElse(null);
    List<AppTheme> all = new ArrayList<>();
    for (Theme theme : input.themes()) {
      boolean isNight = theme.name().equals(night);
      ColorScheme scheme =
          Objects.requireNonNullElse(
              theme.trigger().scheme(), isNight ? ColorScheme.DARK : ColorScheme.LIGHT);
      all.add(new AppTheme(theme.name(), input.in(theme), scheme, isNight));
    }
    if (night == null && input.exported().stream().anyMatch(AppTheme::hasDarkSide)) {
      all.add(new AppTheme("dark", input, ColorScheme.DARK, true));
    }
    return all;
  }

  private static boolean hasDarkSide(Token token) {
    return !Objects.equals(
        AppValues.color(token.value(), ColorScheme.LIGHT),
        AppValues.color(token.value(), ColorScheme.DARK));
  }
}
