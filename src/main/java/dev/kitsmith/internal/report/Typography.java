package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names what a word processor, a web page or a locale leaves in text, and the eye passes over. */
public final class Typography {
  private static final Pattern ODD_SPACE =
      Pattern.compile("[\\p{Zs}\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF&&[^ ]]");
  private static final Pattern CURLY_QUOTE = Pattern.compile("[\\u2018-\\u201F]");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?<![\\d.,])\\d+,\\d+(?![\\d.]|,\\d)");

  /** Cyrillic and Greek letters and the times sign, each above the letter that it passes for. */
  private static final String LOOK_ALIKES = "асԁеһнімпрԛгѕтхνρχ×";

  private static final String LATIN = "acdehhimnpqrstxvpxx";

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
    Matcher number = DECIMAL_COMMA.matcher(text);
    if (!number.find()) {
      return explain(error, text);
    }
    int comma = text.indexOf(',', number.start());
    return error.withNote(
        mayGroupThousands(number.group())
            ? commaAdvice(text, comma)
            : "write a decimal point, not a decimal comma");
  }

  /** How to write the number that has a comma at this index, for each thing that it may mean. */
  public static String commaAdvice(String text, int comma) {
    int start = comma;
    while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
      start--;
    }
    start -= text.startsWith("-", start - 1) ? 1 : 0;
    int end = comma + 1;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '%')) {
      end++;
    }
    String number = text.substring(start, end);
    String decimal = number.replace(',', '.');
    return mayGroupThousands(number)
        ? "write " + number.replace(",", "") + " for thousands or " + decimal + " for a fraction"
        : "write " + decimal;
  }

  private static boolean mayGroupThousands(String number) {
    return number.matches("-?[1-9]\\d{0,2},\\d{3}\\D*");
  }

  /** Lower-case text with Latin letters for those that look like them, and nothing invisible. */
  public static String asLatin(String text) {
    StringBuilder latin = new StringBuilder();
    String visible = ODD_SPACE.matcher(text).replaceAll("");
    for (char c : Normalizer.normalize(visible, Normalizer.Form.NFKC).toCharArray()) {
      int index = LOOK_ALIKES.indexOf(c);
      latin.append(index < 0 ? c : LATIN.charAt(index));
    }
    return latin.toString();
  }
}
