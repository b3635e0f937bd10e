package dev.kitsmith.internal.tokens.value;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of DTCG 2025.10. Other dialects' types are mapped to these. */
public enum TokenType {
  COLOR("color", "a colour"),
  DIMENSION("dimension", "a dimension such as 16px"),
  DURATION("duration", "a duration such as 200ms"),
  FONT_FAMILY("fontFamily", "a font name or a list of them"),
  FONT_WEIGHT("fontWeight", "a font weight from 1 to 1000, or its name"),
  CUBIC_BEZIER("cubicBezier", "four numbers, the first and third from 0 to 1"),
  NUMBER("number", "a number"),
  STROKE_STYLE("strokeStyle", "a line style such as dashed"),
  BORDER("border", "a border with width, style and color"),
  TRANSITION("transition", "a transition with duration, timingFunction and delay"),
  SHADOW("shadow", "a shadow with offsetX, offsetY, blur, spread and color"),
  GRADIENT("gradient", "a list of stops with color and position"),
  TYPOGRAPHY("typography", "typography with fontFamily, fontSize and the like");

  private static final Map<String, TokenType> BY_WORD = new HashMap<>();

  static {
    for (TokenType type : values()) {
      BY_WORD.put(type.word, type);
    }
  }

  private final String word;
  private final String expectation;

  TokenType(String word, String expectation) {
    this.word = word;
    this.expectation = expectation;
  }

  /** The type with this name in {@code $type}, or null. */
  public static @Nullable TokenType named(String word) {
    return BY_WORD.get(word);
  }

  /** The name in {@code $type}. */
  public String word() {
    return word;
  }

  /**
   * Whether a token of this type cannot be an alias of a token of the other. Only composite types
   * and curves are decided here; {@link Coercion} checks simple values.
   */
  public boolean clashesWith(TokenType other) {
    return this != other
        && (compareTo(STROKE_STYLE) >= 0
            || other.compareTo(STROKE_STYLE) >= 0
            || this == CUBIC_BEZIER
            || other == CUBIC_BEZIER);
  }

  /** What a value of this type is, for messages. */
  public String expectation() {
    return expectation;
  }
}
