package dev.kitsmith.internal.tokens.value;

import java.util.Locale;

/** The CSS keywords that are valid as a value of each token type. */
public final class Keywords {
  private static final String ANYWHERE = " inherit initial unset revert revert-layer none ";

  private Keywords() {}

  /** Whether a value that is a single word or string cannot be of this type. */
  public static boolean excludes(TokenType type, Value value) {
    if (!(value instanceof Value.Text text) || text.css().isEmpty() || text.css().endsWith(")")) {
      return false;
    }
    String word = " " + text.css().toLowerCase(Locale.ROOT) + " ";
    return !ANYWHERE.contains(word) && !(" " + of(type) + " ").contains(word);
  }

  /** CSS's word for one of Figma's text cases or decorations. Any other word stays. */
  public static String fromFigma(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "original" -> "none";
      case "upper" -> "uppercase";
      case "lower" -> "lowercase";
      case "title" -> "capitalize";
      case "strikethrough" -> "line-through";
      default -> word;
    };
  }

  private static String of(TokenType type) {
    return switch (type) {
      case COLOR ->
          """
          currentcolor accentcolor accentcolortext activetext buttonborder buttonface buttontext \
          canvas canvastext field fieldtext graytext highlight highlighttext linktext mark \
          marktext selecteditem selecteditemtext visitedtext""";
      case DIMENSION ->
          """
          auto normal min-content max-content fit-content stretch thin medium thick xx-small \
          x-small small large x-large xx-large xxx-large smaller larger top right bottom left \
          center cover contain""";
      case NUMBER -> "auto normal infinite";
      case DURATION -> "auto";
      case CUBIC_BEZIER -> "linear ease ease-in ease-out ease-in-out step-start step-end";
      case STROKE_STYLE, BORDER -> "solid dashed dotted double groove ridge outset inset hidden";
      case TRANSITION -> "all";
      case TYPOGRAPHY -> "caption icon menu message-box small-caption status-bar";
      case FONT_FAMILY, FONT_WEIGHT, SHADOW, GRADIENT -> "";
    };
  }
}
