package dev.kitsmith.internal.tokens.value;

import java.util.Locale;

/**
 * A value of CSS's {@code color-scheme}. It chooses the side of a {@code light-dark()}, and the
 * colours in which a browser draws its own parts, such as scroll bars.
 */
public enum ColorScheme {
  LIGHT,
  DARK;

  public String css() {
    return name().toLowerCase(Locale.ROOT);
  }
}
