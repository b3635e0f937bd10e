package dev.kitsmith.internal.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;

/** Finds and replaces the addresses in a CSS value. */
public final class Urls {
  private Urls() {}

  /** Whether an address names a file beside its stylesheet, and not a site, a root or itself. */
  public static boolean isRelative(String url) {
    if (url.isEmpty() || "#/?".indexOf(url.charAt(0)) >= 0 || url.startsWith("%23")) {
      return false;
    }
    int end = 0;
    while (end < url.length() && "/?#:".indexOf(url.charAt(end)) < 0) {
      end++;
    }
    return !url.startsWith(":", end);
  }

  /** False if {@link #replace} would find no address in any value of this stylesheet. */
  public static boolean mayOccurIn(String css) {
    for (int at = css.indexOf('('); at >= 0; at = css.indexOf('(', at + 1)) {
      if (follows(css, at, "url") || follows(css, at, "image-set")) {
        return true;
      }
    }
    return false;
  }

  /** Where the query or the fragment starts; the length if there is neither. */
  public static int endOfPath(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return end;
  }

  /** The file path that an address spells, without its query and fragment. */
  public static String path(String url) {
    byte[] encoded = url.substring(0, endOfPath(url)).getBytes(UTF_8);
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    for (int at = 0; at < encoded.length; at++) {
      if (encoded[at] == '%'
          && at + 2 < encoded.length
          && HexFormat.isHexDigit(encoded[at + 1])
          && HexFormat.isHexDigit(encoded[at + 2])) {
        decoded.write(
            HexFormat.fromHexDigit(encoded[++at]) * 16 + HexFormat.fromHexDigit(encoded[++at]));
      } else {
        decoded.write(encoded[at]);
      }
    }
    return decoded.toString(UTF_8);
  }

  /**
   * The value with the address in each {@code url()} and {@code image-set()} replaced. One that
   * {@code replacer} returns as it is stays as typed.
   */
  public static String replace(String value, UnaryOperator<String> replacer) {
    if (value.indexOf('(') < 0) {
      return value;
    }
    StringBuilder out = new StringBuilder();
    Deque<Boolean> takesAddress = new ArrayDeque<>(List.of(false));
    for (int at = 0; at < value.length(); ) {
      char c = value.charAt(at);
      int end = Math.min(CssText.endOfAtom(value, at), value.length());
      boolean bare = c == '(' && end > at + 1;
      String replacement = null;
      if (bare || ((c == '"' || c == '\'') && takesAddress.element() && end > at + 1)) {
        String url = Css.unescape(value.substring(at + 1, end - 1).strip());
        String replaced = replacer.apply(url);
        replacement = replaced.equals(url) ? null : Css.string(replaced);
      } else if (c == '(') {
        takesAddress.push(follows(value, at, "url") || follows(value, at, "image-set"));
      } else if (c == ')' && takesAddress.size() > 1) {
        takesAddress.pop();
      }
      if (replacement == null) {
        out.append(value, at, end);
      } else {
        out.append(bare ? "(" + replacement + ")" : replacement);
      }
      at = end;
    }
    return out.toString();
  }

  private static boolean follows(String value, int at, String name) {
    return value.regionMatches(true, at - name.length(), name, 0, name.length());
  }
}
