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
 * modified UTF-8, in which libsass rejects them. So for one job each gets a stand-in from a range
 * of rare ideographs. Real characters of that range get stand-ins too, so none is mistaken for one.
 * Escapes are swapped as well, because libsass may write {@code \1f600} out as the character.
 */
final class SurrogateEscapes {
  private static final int FIRST = 0x3400;
  private static final int LAST = 0x4DBF;
  private static final int ESCAPE_DIGITS = 6;

  private final List<Integer> originals = new ArrayList<>();
  private final Map<Integer, Integer> standIns = new HashMap<>();

  /** Keeps the number of characters, and with it all positions. */
  String hide(String text) {
    return swap(text, this::standIn);
  }

  /** For an error message, which must get through even when the stand-ins have run out. */
  String hideOrDrop(String text) {
    return swap(text, c -> originals.size() > LAST - FIRST ? '?' : standIn(c));
  }

  String restore(String text) {
    return originals.isEmpty() ? text : swap(text, this::original);
  }

  private int standIn(int original) {
    Integer known = standIns.get(original);
    if (known != null) {
      return known;
    }
    int fresh = FIRST + originals.size();
    if (fresh > LAST) {
      throw new CallbackException(
          "too many different emoji and rare ideographs for libsass\n" + ModernSass.ADVICE);
    }
    originals.add(original);
    standIns.put(original, fresh);
    return fresh;
  }

  private int original(int standIn) {
    return standIn - FIRST < originals.size() ? originals.get(standIn - FIRST) : standIn;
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
