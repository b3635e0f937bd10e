package dev.kitsmith.internal.blocks.content;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the places in a template where a value is put into the text. */
final class Interpolations {
  private static final int LONGEST = 200;
  private static final String FIRST_CHARACTERS = "$#{<@%'\"`";

  /**
   * Matches one interpolation. Conditions and loops are left out, since they choose between words
   * that are written in full.
   */
  private static final Pattern INTERPOLATION =
      Pattern.compile(
          String.join(
              "|",
              "[$#@]!?\\{[^}]*+}?", // ${size}, #{size}
              "\\{\\{(?![~\\s-]*+(?:[#/^!]|else\\b|end\\b|if\\b))[^}]*+}*+", // {{size}}
              "\\{[\\w.$]++}", // {size}
              "<[%?](?:=|php\\s++echo)[^>]*+>?", // <%= size %>
              "<c:out[^>]*+>?",
              "\\$\\w++", // $size
              "@\\([^)]*+\\)?", // @(size)
              "%[sd]",
              "['\"`]\\s*+(?:[+~]|\\.\\s*+\\$|\\.concat\\()(?:[\\w\\s.$\\[\\]()]++\\+\\s*+['\"`])?")); // ' + size + '

  private final String text;
  private final Matcher matcher;

  Interpolations(String text) {
    this.text = text;
    this.matcher = INTERPOLATION.matcher(text);
  }

  /** Where the interpolation that starts at {@code index} ends, or -1 if none starts there. */
  int endOfOneAt(int index) {
    if (index == text.length() || FIRST_CHARACTERS.indexOf(text.charAt(index)) < 0) {
      return -1;
    }
    return matcher.region(index, Math.min(text.length(), index + LONGEST)).lookingAt()
        ? matcher.end()
        : -1;
  }

  /**
   * Whether an interpolation, or a string that is concatenated to one, could end just before {@code
   * index}.
   */
  static boolean mayEndAt(String text, int index) {
    return index > 0 && "}>)'\"`".indexOf(text.charAt(index - 1)) >= 0;
  }

  /** Thymeleaf's {@code __${size}__}, whose underscores are no part of the name. */
  static boolean isPreprocessed(String text, int index) {
    if (!text.startsWith("${", index)) {
      return false;
    }
    int close = text.substring(index, Math.min(text.length(), index + LONGEST)).indexOf('}');
    return text.startsWith("}__", index + close);
  }

  static boolean isQuote(char c) {
    return c == '\'' || c == '"' || c == '`';
  }
}
