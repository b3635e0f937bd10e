package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.Locale;

/** Converts token keys to property and class names. Letters of any script are kept. */
public final class Names {
  private Names() {}

  /** The custom property for a path: {@code step.colorText} gives {@code --step-color-text}. */
  public static String property(String prefix, TokenPath path) {
    return path.style().spellAfter("--", prefix, path);
  }

  /** The words of the {@link #property}, with one hyphen between keys whatever its separator is. */
  public static String words(String prefix, TokenPath path) {
    return path.style().withSeparator("-").spell(prefix, path);
  }

  static String word(String key) {
    String word = kebab(key);
    // Keep the minus sign, or layer.-1 and layer.1 would get the same name.
    boolean negative = key.startsWith("-") && Quantity.parse(key) != null;
    return word.isEmpty() ? Css.identifier(key) : negative ? "-" + word : word;
  }

  /** {@code colorText}, {@code Color Text} and {@code color_text} give {@code color-text}. */
  public static String kebab(String key) {
    return isKebab(key) ? key : hyphenate(key, true).toLowerCase(Locale.ROOT);
  }

  /** A key as one word of a class name: {@code 13.5} gives {@code 13-5}. Letter case stays. */
  public static String classWord(String key, Span span) {
    String word = hyphenate(key, false);
    if (word.isEmpty()) {
      throw new Fault(Code.BAD_NAME, "'" + key + "' has no letter or digit to name a class", span);
    }
    return word;
  }

  private static boolean isKebab(String key) {
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      boolean joins = c == '-' && i > 0 && i + 1 < key.length() && key.charAt(i - 1) != '-';
      if (!joins && !Css.isDigit(c) && (c < 'a' || c > 'z')) {
        return false;
      }
    }
    return true;
  }

  private static String hyphenate(String key, boolean splitCamelCase) {
    StringBuilder out = new StringBuilder(key.length() + 2);
    int previous = ' ';
    for (int at = 0; at < key.length(); ) {
      int c = key.codePointAt(at);
      at += Character.charCount(c);
      if (isWordPart(c)) {
        int next = at < key.length() ? key.codePointAt(at) : ' ';
        boolean startsWord =
            Character.isUpperCase(c)
                && (Character.isLowerCase(previous) || Character.isLowerCase(next));
        if (!out.isEmpty() && (!isWordPart(previous) || (splitCamelCase && startsWord))) {
          out.append('-');
        }
        out.appendCodePoint(c);
      }
      previous = c;
    }
    return out.toString();
  }

  private static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
