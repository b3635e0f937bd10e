package dev.kitsmith.internal.tokens;

/** The paths that have a fixed shape and describe classes, not custom properties. */
public final class FixedPaths {
  public static final String FONT_SETS = "font.sets";
  public static final String FONT_VARIANTS = "font.variants";
  public static final String GRID = "grid";
  static final String BREAKPOINTS = "grid.breakpoints";

  private FixedPaths() {}

  static boolean isFont(TokenPath path) {
    return path.isWithin(FONT_SETS) || path.isWithin(FONT_VARIANTS);
  }
}
