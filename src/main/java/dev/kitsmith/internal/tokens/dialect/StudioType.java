package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tokens Studio's types, grouped by how their values are read. */
enum StudioType {
  COLOR(TokenType.COLOR),
  SIZE(TokenType.DIMENSION),
  LETTER_SPACING(TokenType.DIMENSION),
  LINE_HEIGHT(null),
  NUMBER(TokenType.NUMBER),
  OPACITY(TokenType.NUMBER),
  FONT_FAMILY(TokenType.FONT_FAMILY),
  FONT_WEIGHT(TokenType.FONT_WEIGHT),
  SHADOW(TokenType.SHADOW),
  BORDER(TokenType.BORDER),
  TYPOGRAPHY(TokenType.TYPOGRAPHY),
  COMPOSITION(null),
  TEXT(null),
  ASSET(null),
  KEYWORD(null),
  OTHER(null);

  /** The type names that no other tool is known to use. */
  private static final Set<String> UNIQUE_NAMES =
      Set.of(
          """
          spacing sizing borderRadius borderWidth opacity boxShadow fontFamilies fontWeights \
          fontSizes lineHeights letterSpacing paragraphSpacing paragraphIndent textCase composition"""
              .split(" "));

  private final @Nullable TokenType dtcg;

  StudioType(@Nullable TokenType dtcg) {
    this.dtcg = dtcg;
  }

  /** The type with this name, or that of the member of a composite with this name; else null. */
  static @Nullable StudioType named(String name) {
    return switch (name) {
      case "color" -> COLOR;
      case "dimension",
          "spacing",
          "sizing",
          "borderRadius",
          "borderWidth",
          "fontSize",
          "fontSizes",
          "paragraphSpacing",
          "paragraphIndent" ->
          SIZE;
      case "letterSpacing" -> LETTER_SPACING;
      case "lineHeight", "lineHeights" -> LINE_HEIGHT;
      case "number" -> NUMBER;
      case "opacity" -> OPACITY;
      case "fontFamily", "fontFamilies" -> FONT_FAMILY;
      case "fontWeight", "fontWeights" -> FONT_WEIGHT;
      case "shadow", "boxShadow" -> SHADOW;
      case "border" -> BORDER;
      case "typography" -> TYPOGRAPHY;
      case "composition" -> COMPOSITION;
      case "text" -> TEXT;
      case "asset" -> ASSET;
      case "textCase", "textDecoration", "boolean" -> KEYWORD;
      case "other" -> OTHER;
      default -> null;
    };
  }

  /** The name of the type that a property of a composition has. */
  static String ofProperty(String property) {
    return switch (property) {
      case "fill", "borderColor" -> "color";
      case "borderTop", "borderRight", "borderBottom", "borderLeft" -> "border";
      default ->
          property.matches("(?i).*(width|height|padding|radius|spacing|blur).*|x|y")
                  && named(property) == null
              ? "dimension"
              : property;
    };
  }

  /** Whether a type of this name suggests that a file is Tokens Studio's. */
  static boolean isUniqueToStudio(String name) {
    return UNIQUE_NAMES.contains(name);
  }

  @Nullable TokenType dtcg() {
    return dtcg;
  }
}
