package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import java.util.Locale;

/**
 * Every kind of error and warning. Users' programs match on the {@link #id}, so a constant is never
 * renamed or removed. {@code docs/diagnostics.md} gives the cause and the cure of each.
 */
public enum Code {
  AMBIGUOUS_NAME,
  BAD_ARGUMENT,
  BAD_ARITHMETIC,
  BAD_BREAKPOINT,
  BAD_COLOR,
  BAD_FONT,
  BAD_NAME,
  BAD_NAMING,
  BAD_POINTER,
  BAD_VALUE,
  BREAKING_CHANGE,
  CONTRAST,
  CSS_DIFFERS,
  DAMAGED_IMAGE,
  DEAD_OVERRIDE,
  DEPENDENCY_CYCLE,
  DEPRECATED,
  DEPRECATED_TOKEN,
  DOUBTFUL_DIALECT,
  DUPLICATE_CODE_POINT,
  DUPLICATE_EXPORT,
  DUPLICATE_ICON,
  DUPLICATE_KEY,
  DUPLICATE_NAME,
  DUPLICATE_TOKEN,
  EMPTY_LOCK,
  ENCODING,
  EXTENDS_CYCLE,
  EXTERNAL_ENTITY,
  FILE_IN_THE_WAY,
  FLUID_ZOOM,
  FOREIGN_UNIT,
  GLYPH_EMPTY,
  GLYPH_LIMIT,
  GLYPH_UNSUPPORTED,
  GM_FAILED,
  GM_MISSING,
  HDR_IMAGE,
  ICON_FORMAT,
  ICON_NAME,
  INEXACT_EXPORT,
  INTERNAL,
  INVALID_CSS,
  INVERTED_ONLY,
  IO,
  KIT_ERRORS,
  LIKELY_TYPO,
  LIMIT,
  LINK_LOOP,
  LOW_CONTRAST,
  MEMORY,
  MISNAMED_FILE,
  MISPLACED_KEY,
  MISSING_ASSET,
  MISSING_FACE,
  MISSING_KEY,
  MISSING_PACKAGE,
  MISSING_PATH,
  MISSING_SCRIPT,
  MISSING_VALUE,
  NAME_CLASH,
  NEWER_FORMAT,
  NO_CONTEXTS,
  NO_DEFAULT,
  NO_GRID,
  NO_ICONS,
  NO_KIT,
  ALREADY_EXISTS,
  NO_MATCH,
  NO_TOKENS,
  NO_UNIT,
  NOT_A_LITERAL,
  NOT_COMPARED,
  NOT_A_TOKEN,
  NOT_CONFINED,
  NOT_COMPILED,
  NOT_EXPORTED,
  NOT_SVG,
  OFF_SCALE,
  ONE_CONTEXT,
  OUT_HOLDS_SOURCES,
  OUTPUT_CLASH,
  OUTPUT_NAME,
  OUTSIDE_OUT,
  PAGE_CLASH,
  PORT,
  RAW_COLOR,
  REFERENCE_CYCLE,
  RELATIVE_ADDRESS,
  REPEATED_OPTION,
  SASS,
  SASS_DEBUG,
  SASS_DEPRECATION,
  SASS_ENGINE,
  SASS_WARNING,
  SCRIPT_ERROR,
  SCRIPT_IMPORT,
  SCRIPT_LINK,
  SCRIPT_WARNING,
  SPLIT_TOKEN,
  SPRITE_FORMAT,
  STALE_EXTENSION,
  STALE_OUTPUT,
  STRAY_BRACE,
  SVG_CYCLE,
  SVG_DROPPED,
  SVG_PATH,
  SVG_RANGE,
  SVG_REFERENCE,
  SVG_SIZE,
  SVG_STYLE,
  SYNTAX,
  THEME_COMBINATION,
  THEMED_FONT,
  THEMED_GRID,
  THEMED_TOKEN,
  UNBUILT_STYLES,
  UNCOMPRESSED_FONT,
  UNKNOWN_BLOCK,
  UNKNOWN_CLASS,
  UNKNOWN_BREAKPOINT,
  UNKNOWN_CHOICE,
  UNKNOWN_CONTEXT,
  UNKNOWN_ENTITY,
  UNKNOWN_FONT,
  UNKNOWN_GLYPH,
  UNKNOWN_ICON,
  UNKNOWN_INPUT,
  UNKNOWN_KEY,
  UNKNOWN_NAME,
  UNKNOWN_PROJECT,
  UNKNOWN_PROPERTY,
  UNKNOWN_SET,
  UNKNOWN_THEME,
  UNKNOWN_TOKEN,
  UNPAIRED_ICON,
  UNQUOTED_COLOR,
  UNRESOLVED_NAME,
  UNREAD_FILE,
  UNREAD_FORMAT,
  UNSAFE_VALUE,
  UNUSED_DENSITY,
  UNUSED_FONT,
  UNUSED_SET,
  UNUSED_TOKEN,
  USAGE,
  WRONG_SHAPE,
  WRONG_TYPE;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The code as users see it, such as {@code unknown-token}. */
  public String id() {
    return id;
  }

  /** The code of a diagnostic that one of these made. */
  public static Code of(Diagnostic diagnostic) {
    return valueOf(diagnostic.code().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public Diagnostic error(String message) {
    return Diagnostic.error(id, message);
  }

  public Diagnostic warning(String message) {
    return Diagnostic.warning(id, message);
  }

  public boolean matches(Diagnostic diagnostic) {
    return diagnostic.code().equals(id);
  }
}
