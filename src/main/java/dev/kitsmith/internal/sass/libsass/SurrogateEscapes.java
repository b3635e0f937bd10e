package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.CallbackException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Carries characters past U+FFFF, such as emoji, through jsass. It hands text over in JNI's
 * modified UTF-8, in which libsass rejects them. So for one job each is replaced by a placeholder
 * from a range of rare ideographs. Real characters of that range are replaced too, so none is
 * mistaken for a placeholder. Escapes are replaced as well, because libsass may write {@code
 * \1f600} out as the character.
 */
final class SurrogateEscapes {
  private static final int FIRST = 0x3400;
  private static final int LAST = 0x4DBF;
  private static final int ESCAPE_DIGITS = 6;

  private final List<Integer> originals = new ArrayList<>();
  private final Map<Integer, Integer> placeholders = new HashMap<>();

  /**
   * Replaces characters with placeholders. The number of code points stays the same, and so do all
   * positions.
   */
  String escape(String text) {
    return swap(text, this::placeholder);
  }

  /**
   * Like {@link #escape}, but gives {@code ?} once the placeholders have run out, so that an error
   * message always gets through.
   */
  String escapeOrDrop(String text) {
    return swap(text, c -> originals.size() > LAST - FIRST ? '?' : placeholder(c));
  }

  String restore(String text) {
    return originals.isEmpty() ? text : swap(text, this::original);
  }

  private int placeholder(int original) {
    Integer known = placeholders.get(original);
    if (known != null) {
      return known;
    }
    int fresh = FIRST + originals.size();
    if (fresh > LAST) {
      throw new CallbackException(
          "too many different emoji and rare ideographs for libsass\n" + ModernSass.ADVICE);
    }
    originals.add(original);
    placeholders.put(original, fresh);
    return fresh;
  }

  private int original(int placeholder) {
    return placeholder - FIRST < originals.size()
        ? originals.get(placeholder - FIRST)
        : placeholder;
  }

  private static String swap(String text, IntUnaryOperator swap) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        int end = endOfDigits(text, at + 1);
        int escaped = end > at + 1 ? Integer.parseInt(text, at + 1, end, 16) : 0;
        if (isSwapped(escaped)) {
          String digits = Integer.toHexString(swap.applyAsInt(escaped));
          String zeros = "0".repeat(Math.max(0, end - at - 1 - digits.length()));
          out.append(text, copied, at + 1).append(zeros).append(digits);
          copied = end;
        }
      } else if (c >= FIRST && isSwapped(text.codePointAt(at))) {
        out.append(text, copied, at).appendCodePoint(swap.applyAsInt(text.codePointAt(at)));
        copied = text.offsetByCodePoints(at, 1);
      }
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).toString();
  }

  private static int endOfDigits(String text, int start) {
    int limit = Math.min(text.length(), start + ESCAPE_DIGITS);
    int end = start;
    while (end < limit && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isSwapped(int c) {
    return (c >= FIRST && c <= LAST) || Character.isSupplementaryCodePoint(c);
  }
}
