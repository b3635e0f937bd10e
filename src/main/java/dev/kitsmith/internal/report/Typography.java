package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import java.util.regex.Pattern;

/** Names what a word processor, a web page or a locale leaves in text, and the eye passes over. */
public final class Typography {
  private static final Pattern ODD_SPACE =
      Pattern.compile("[\\p{Zs}\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF&&[^ ]]");
  private static final Pattern CURLY_QUOTE = Pattern.compile("[\\u2018-\\u201F]");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?<![\\d.,])\\d+,\\d+(?![\\d.]|,\\d)");

  private Typography() {}

  /** Whether {@code text} holds an odd space or a curly quote. */
  public static boolean isOdd(String text) {
    return ODD_SPACE.matcher(text).find() || CURLY_QUOTE.matcher(text).find();
  }

  /** The error about {@code text}, with a note on its likely cause if there is one. */
  public static Diagnostic explain(Diagnostic error, String text) {
    if (ODD_SPACE.matcher(text).find()) {
      return error.withNote("there is a non-breaking or invisible space here; use a plain one");
    }
    if (CURLY_QUOTE.matcher(text).find()) {
      return error.withNote("there are curly quotes here; use straight ones");
    }
    if (text.startsWith("```")) {
      return error.withNote("this line is a Markdown code fence; delete it");
    }
    return error;
  }

  /** The same for where one number belongs, so that a comma cannot be a list's. */
  public static Diagnostic explainNumber(Diagnostic error, String text) {
    return DECIMAL_COMMA.matcher(text).find()
        ? error.withNote("write a decimal point, not a decimal comma")
        : explain(error, text);
  }
}
