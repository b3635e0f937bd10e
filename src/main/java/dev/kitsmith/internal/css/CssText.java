package dev.kitsmith.internal.css;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Checks, trims and minifies one value, selector or query, token by token. */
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
    Deque<TokenKind> open = new ArrayDeque<>(4);
    for (CssTokenizer tokens = new CssTokenizer(css); tokens.next() != TokenKind.EOF; ) {
      TokenKind kind = tokens.kind();
      String problem = problemWith(tokens, css);
      if (problem != null) {
        return problem;
      } else if (kind.opens()) {
        open.push(kind);
      } else if (kind.closes() && (open.isEmpty() || open.pop().closer() != kind)) {
        return "'" + css.charAt(tokens.start()) + "' closes nothing";
      }
    }
    if (isEscaped(css, css.length())) {
      return "it ends in a backslash";
    }
    return open.isEmpty() ? null : "'" + open.element().closingBracket() + "' is missing";
  }

  private static @Nullable String problemWith(CssTokenizer token, String css) {
    TokenKind kind = token.kind();
    char first = css.charAt(token.start());
    if (kind == TokenKind.COMMENT) {
      return "it opens a comment";
    }
    if (token.unclosed || kind == TokenKind.BAD_STRING) {
      return "a quote or url() is not closed";
    }
    if (first == ';' || first == '{' || first == '}') {
      return "it holds '" + first + "' outside quotes";
    }
    if (kind == TokenKind.CDO
        || (first == '!' && !css.substring(token.end()).strip().equalsIgnoreCase("important"))) {
      return "it holds '!' outside quotes";
    }
    if ((kind == TokenKind.FUNCTION || kind == TokenKind.URL)
        && css.substring(token.start(), css.indexOf('(', token.start())).contains("\\")) {
      return "the name of a function holds a backslash";
    }
    return kind == TokenKind.BAD_URL
        ? "an address with spaces, quotes or brackets must be in quotes"
        : null;
  }

  /**
   * For the language of token values, which is read by character because {@code {a.b}} may stand
   * anywhere in it: the end of the string, the escape or the brackets of the unquoted {@code url()}
   * at an offset, or else of one character. Past the text's end if it is not closed.
   */
  public static int endOfAtom(String css, int at) {
    char c = css.charAt(at);
    if (c == '\\') {
      return Math.max(CssTokenizer.endOfEscape(css, at), at + 2);
    }
    boolean url = c == '(' && css.regionMatches(true, at - 3, "url", 0, 3);
    if (url ? continuesName(css, at - 4) : c != '"' && c != '\'') {
      return at + 1;
    }
    CssTokenizer tokens = new CssTokenizer(css);
    tokens.seek(url ? at - 3 : at);
    return tokens.next() == TokenKind.BAD_STRING || tokens.unclosed
        ? css.length() + 1
        : tokens.end();
  }

  private static boolean continuesName(String css, int at) {
    return at >= 0 && (Css.isNameCharacter(css.charAt(at)) || "#@".indexOf(css.charAt(at)) >= 0);
  }

  static String trim(String css) {
    return trim(css, 0, css.length());
  }

  /** A stretch of text without the white space at its ends, unless a backslash escapes that. */
  static String trim(String css, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Css.isSpace(css.charAt(start))) {
      start++;
    }
    while (end > start && Css.isSpace(css.charAt(end - 1))) {
      end--;
    }
    return css.substring(start, end < to && isEscaped(css, end) ? end + 1 : end);
  }

  /** Whether an odd number of backslashes comes right before an offset. */
  static boolean isEscaped(String css, int offset) {
    int first = offset;
    while (first > 0 && css.charAt(first - 1) == '\\') {
      first--;
    }
    return (offset - first) % 2 == 1;
  }

  /**
   * Drops the white space beside the characters in {@code separators} and at the inner side of
   * round brackets, and shortens every other run of it to one space.
   */
  static String minify(String css, String separators) {
    StringBuilder out = null;
    int copied = 0;
    boolean needsNoSpace = true;
    for (CssTokenizer tokens = new CssTokenizer(css); tokens.next() != TokenKind.EOF; ) {
      TokenKind kind = tokens.kind();
      int start = tokens.start();
      int end = tokens.end();
      if (kind != TokenKind.WHITESPACE) {
        needsNoSpace =
            kind.closer() == TokenKind.CLOSE_PAREN
                || (end == start + 1 && separators.indexOf(css.charAt(start)) >= 0);
        continue;
      }
      char next = end < css.length() ? css.charAt(end) : ')';
      boolean dropped = needsNoSpace || next == ')' || separators.indexOf(next) >= 0;
      // Without its line break, a stray backslash would escape what follows.
      if ((dropped || end > start + 1 || css.charAt(start) != ' ') && !isEscaped(css, start)) {
        out = out == null ? new StringBuilder(css.length()) : out;
        out.append(css, copied, start).append(dropped ? "" : " ");
        copied = end;
      }
    }
    return out == null ? css : out.append(css, copied, css.length()).toString();
  }
}
