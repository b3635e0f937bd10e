package dev.kitsmith.internal.css;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Splits Sass into tokens: those of CSS, and also {@code //} comments, variables and interpolation.
 *
 * <p>An interpolation is tokenized wherever Sass evaluates it, so a search for a call or a variable
 * finds those inside strings, addresses and loud comments too:
 *
 * <pre>
 * "a #{$b} c"     TEXT INTERPOLATION VARIABLE CLOSE_CURLY TEXT
 * url(a/#{$b})    FUNCTION TEXT INTERPOLATION VARIABLE CLOSE_CURLY CLOSE_PAREN
 * /* #{$b} *&#47;     COMMENT INTERPOLATION VARIABLE CLOSE_CURLY COMMENT
 * </pre>
 *
 * A {@link TokenKind#STRING} or {@link TokenKind#URL} is therefore always a constant.
 */
public final class SassTokenizer extends CssTokenizer {
  /** What the text at the cursor is part of. */
  private enum Within {
    CODE,
    DOUBLE_QUOTES,
    SINGLE_QUOTES,
    ADDRESS,
    COMMENT,
    INDENTED_COMMENT
  }

  private final boolean indented;

  /** For each open curly bracket, what goes on after it has closed. */
  private final Deque<Within> interrupted = new ArrayDeque<>();

  private Within within = Within.CODE;

  /** Where the latest comment that began a line of the indented syntax ends. */
  private int endOfIndentedComment;

  /** A tokenizer of the indented syntax ({@code .sass}), or else of SCSS. */
  public SassTokenizer(String text, boolean indented) {
    super(text);
    this.indented = indented;
    seek(peek(0) == Css.BYTE_ORDER_MARK ? 1 : 0);
  }

  @Override
  TokenKind scan(char c) {
    if (c == '{' && within == Within.CODE) {
      interrupted.push(within);
      return take(1, TokenKind.OPEN_CURLY);
    }
    if (startsInterpolation(at)) {
      interrupted.push(within);
      within = Within.CODE;
      return take(2, TokenKind.INTERPOLATION);
    }
    return switch (within) {
      case CODE -> code(c);
      case DOUBLE_QUOTES -> resumeString('"');
      case SINGLE_QUOTES -> resumeString('\'');
      case ADDRESS -> resumeAddress(c);
      case COMMENT, INDENTED_COMMENT -> restOfLoudComment();
    };
  }

  private TokenKind code(char c) {
    if (c == '$' && startsIdent(at + 1)) {
      return name(at + 1, TokenKind.VARIABLE);
    }
    if (c == '/' && (peek(at + 1) == '/' || peek(at + 1) == '*')) {
      return comment();
    }
    TokenKind kind = super.scan(c);
    if (kind == TokenKind.TEXT) {
      within = c == '"' ? Within.DOUBLE_QUOTES : Within.SINGLE_QUOTES;
    } else if (kind == TokenKind.CLOSE_CURLY && !interrupted.isEmpty()) {
      within = interrupted.pop();
    }
    return kind;
  }

  private TokenKind resumeString(char quote) {
    if (restOfString(quote) != TokenKind.TEXT) {
      within = Within.CODE;
    }
    return at == start() ? code(text.charAt(at)) : TokenKind.TEXT;
  }

  /** Sass reads what is no valid address, such as {@code url($a + $b)}, as a call. */
  @Override
  TokenKind restOfUrl() {
    int end = endOfAddress(endOfSpace(at));
    if (startsInterpolation(end)) {
      within = Within.ADDRESS;
      return TokenKind.FUNCTION;
    }
    return peek(endOfSpace(end)) == ')' ? super.restOfUrl() : TokenKind.FUNCTION;
  }

  private TokenKind resumeAddress(char c) {
    int end = endOfAddress(peek(at - 1) == '(' ? endOfSpace(at) : at);
    if (end > at) {
      return take(end - at, TokenKind.TEXT);
    }
    within = Within.CODE;
    return code(c);
  }

  @Override
  boolean endsAddress(int offset) {
    return peek(offset) == '$' || startsInterpolation(offset);
  }

  @Override
  boolean startsInterpolation(int offset) {
    return peek(offset) == '#' && peek(offset + 1) == '{';
  }

  private TokenKind comment() {
    boolean silent = peek(at + 1) == '/';
    int indent = indented ? indentBefore(at) : -1;
    if (silent) {
      at = indent < 0 ? endOfLine(at) : endOfLinesUnder(indent);
      return TokenKind.COMMENT;
    }
    within = indent < 0 ? Within.COMMENT : Within.INDENTED_COMMENT;
    endOfIndentedComment = indent < 0 ? endOfIndentedComment : endOfLinesUnder(indent);
    at += 2;
    return restOfLoudComment();
  }

  private TokenKind restOfLoudComment() {
    int limit = within == Within.COMMENT ? text.length() : endOfIndentedComment;
    for (; at < limit; at++) {
      if (startsInterpolation(at)) {
        return TokenKind.COMMENT;
      }
      if (within == Within.COMMENT && text.startsWith("*/", at)) {
        within = Within.CODE;
        return take(2, TokenKind.COMMENT);
      }
    }
    unclosed = within == Within.COMMENT;
    within = Within.CODE;
    return at == start() ? code(text.charAt(at)) : TokenKind.COMMENT;
  }

  /**
   * The width of the indentation before an offset; -1 if more than that precedes it on its line.
   */
  private int indentBefore(int offset) {
    int first = offset;
    while (first > 0 && isIndentation(peek(first - 1))) {
      first--;
    }
    boolean startsLine =
        first == 0 || isNewline(peek(first - 1)) || peek(first - 1) == Css.BYTE_ORDER_MARK;
    return startsLine ? offset - first : -1;
  }

  private static boolean isIndentation(int c) {
    return c == ' ' || c == '\t';
  }

  /** The end of this line and of the lines after it that are indented by more than it is. */
  private int endOfLinesUnder(int indent) {
    int end = endOfLine(at);
    for (int next = endOfSpace(end);
        next < text.length() && indentBefore(next) > indent;
        next = endOfSpace(end)) {
      end = endOfLine(next);
    }
    return end;
  }

  private int endOfLine(int offset) {
    int end = offset;
    while (end < text.length() && !isNewline(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
