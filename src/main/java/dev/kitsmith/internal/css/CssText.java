package dev.kitsmith.internal.css;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scans CSS text as a browser's tokenizer would, to check it or to squeeze it. */
public final class CssText {
  private CssText() {}

  /**
   * Refuses a value, selector or query that would not stay inside its own place in a stylesheet,
   * such as <code>red; } body { display: none</code>.
   */
  public static String requireContained(String css, Span span) {
    String problem = problemIn(css);
    if (problem != null) {
      throw new Fault(Code.UNSAFE_VALUE, "this cannot be written as CSS: " + problem, span);
    }
    return css;
  }

  private static @Nullable String problemIn(String css) {
    StringBuilder closers = new StringBuilder();
    boolean escapedName = false;
    for (int at = 0; at < css.length(); ) {
      char c = css.charAt(at);
      int end = endOfAtom(css, at);
      if (end > css.length()) {
        return c == '\\' ? "it ends in a backslash" : "a quote or url() is not closed";
      }
      if (c == ';' || c == '{' || c == '}') {
        return "it holds '" + c + "' outside quotes";
      }
      if (c == '!' && !css.substring(end).strip().equalsIgnoreCase("important")) {
        return "it holds '!' outside quotes";
      }
      if (css.startsWith("/*", at)) {
        return "it opens a comment";
      }
      if (c == '(' && escapedName) {
        return "the name of a function holds a backslash";
      }
      if (c == '(' && end > at + 1 && !isValidUrl(css.substring(at + 1, end - 1).strip())) {
        return "an address with spaces, quotes or brackets must be in quotes";
      }
      if ((c == '(' && end == at + 1) || c == '[') {
        closers.append(c == '(' ? ')' : ']');
      } else if (c == ')' || c == ']') {
        if (closers.isEmpty() || closers.charAt(closers.length() - 1) != c) {
          return "'" + c + "' closes nothing";
        }
        closers.setLength(closers.length() - 1);
      }
      escapedName = c == '\\' || (escapedName && Css.isNameCharacter(c));
      at = end;
    }
    return closers.isEmpty() ? null : "'" + closers.charAt(closers.length() - 1) + "' is missing";
  }

  private static boolean isValidUrl(String url) {
    for (int at = 0; at < url.length(); at += url.charAt(at) == '\\' ? 2 : 1) {
      if ("\"'(".indexOf(url.charAt(at)) >= 0 || Css.isSpace(url.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The end of what starts at {@code at} and must be taken whole: a string, an escape, the brackets
   * of an unquoted {@code url()}, or else one character. Past the text's end if it is not closed.
   */
  public static int endOfAtom(String css, int at) {
    char c = css.charAt(at);
    if (c == '\\') {
      return endOfEscape(css, at);
    }
    if (c == '"' || c == '\'') {
      return endOfQuoted(css, at, c);
    }
    return c == '(' && opensBareUrl(css, at) ? endOfQuoted(css, at, ')') : at + 1;
  }

  private static int endOfEscape(String css, int at) {
    int end = at + 1;
    while (end < css.length() && end <= at + 6 && HexFormat.isHexDigit(css.charAt(end))) {
      end++;
    }
    if (end == at + 1) {
      return css.startsWith("\r\n", end) ? end + 2 : end + 1;
    }
    return end < css.length() && Css.isSpace(css.charAt(end)) ? end + 1 : end;
  }

  private static int endOfQuoted(String css, int start, char closer) {
    for (int at = start + 1; at < css.length(); ) {
      char c = css.charAt(at);
      if (c == closer) {
        return at + 1;
      }
      if (closer != ')' && (c == '\n' || c == '\r' || c == '\f')) {
        break;
      }
      at = c == '\\' ? endOfEscape(css, at) : at + 1;
    }
    return css.length() + 1;
  }

  private static boolean opensBareUrl(String css, int at) {
    if (!css.regionMatches(true, at - 3, "url", 0, 3) || continuesName(css, at - 4)) {
      return false;
    }
    int next = at + 1;
    while (next < css.length() && Css.isSpace(css.charAt(next))) {
      next++;
    }
    return next < css.length() && "\"'".indexOf(css.charAt(next)) < 0;
  }

  private static boolean continuesName(String css, int at) {
    return at >= 0 && (Css.isNameCharacter(css.charAt(at)) || "#@".indexOf(css.charAt(at)) >= 0);
  }

  /** The items of a selector list or a query list: the text between commas outside brackets. */
  public static List<String> splitAtCommas(String css) {
    if (css.indexOf(',') < 0) {
      return List.of(css);
    }
    List<String> items = new ArrayList<>();
    int start = 0;
    int brackets = 0;
    for (int at = 0; at < css.length(); ) {
      char c = css.charAt(at);
      int end = endOfAtom(css, at);
      if (c == ',' && brackets == 0) {
        items.add(trim(css.substring(start, at)));
        start = end;
      } else if (end == at + 1) {
        brackets += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      }
      at = end;
    }
    items.add(trim(css.substring(start)));
    return List.copyOf(items);
  }

  /** Drops the white space at both ends, but not a space that a backslash escapes. */
  static String trim(String css) {
    int start = 0;
    int end = css.length();
    while (start < end && Css.isSpace(css.charAt(start))) {
      start++;
    }
    while (end > start && Css.isSpace(css.charAt(end - 1))) {
      end--;
    }
    boolean escaped = end > start && end < css.length() && css.charAt(end - 1) == '\\';
    return css.substring(start, escaped ? end + 1 : end);
  }

  /**
   * Drops the white space beside the characters in {@code tight} and inside brackets, and shortens
   * every other run of it to one space.
   */
  static String squeeze(String css, String tight) {
    StringBuilder out = new StringBuilder(css.length());
    boolean spaced = false;
    boolean open = true;
    for (int at = 0; at < css.length(); ) {
      char c = css.charAt(at);
      int end = Math.min(endOfAtom(css, at), css.length());
      if (Css.isSpace(c)) {
        spaced = true;
      } else {
        boolean joins = tight.indexOf(c) >= 0;
        if (spaced && !open && !joins && c != ')') {
          out.append(' ');
        }
        out.append(css, at, end);
        open = joins || (c == '(' && end == at + 1);
        spaced = false;
      }
      at = end;
    }
    return out.toString();
  }
}
