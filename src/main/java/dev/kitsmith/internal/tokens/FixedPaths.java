package dev.kitsmith.internal.tokens;

/**
 * The reserved token paths for fonts and the grid. Tokens under them must have a fixed structure,
 * and generate classes instead of custom properties.
 */
public final class FixedPaths {
  public static final String FONT_SETS = "font.sets";
  public static final String FONT_VARIANTS = "font.variants";
  public static final String GRID = "grid";
  static final String BREAKPOINTS = "grid.breakpoints";

  private FixedPaths() {}

  /** Whether the token is the value of a CSS property in a font set or a variant. */
  static boolean isFontProperty(TokenPath path) {
    return isFont(path.name()) && (path.isWithin(FONT_SETS) || path.name().contains(".use."));
  }

  public static boolean isFont(String name) {
    return name.startsWith("font.")
        && ((name + ".").startsWith(FONT_SETS + ".")
            || (name + ".").startsWith(FONT_VARIANTS + "."));
  }
}
