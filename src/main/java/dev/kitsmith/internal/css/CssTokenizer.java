package dev.kitsmith.internal.css;

import java.util.HexFormat;

/**
 * Splits text into the tokens of CSS Syntax Level 3. Any text can be split, and the tokens cover it
 * without gaps, since white space and comments are tokens too.
 *
 * <p>It is a cursor, which allocates nothing until {@link #token} is called:
 *
 * <pre>{@code
 * CssTokenizer tokens = new CssTokenizer("color: var(--ink)");
 * while (tokens.next() != TokenKind.EOF) {
 *   if (tokens.kind() == TokenKind.IDENT) {
 *     names.add(tokens.token().value());
 *   }
 * }
 * }</pre>
 *
 * {@link SassTokenizer} extends it for Sass.
 */
public sealed class CssTokenizer permits SassTokenizer {
  /** What {@link #peek} gives past the end of the text. */
  static final int END = -1;

  final String text;

  /** The next character to read, which between two calls is the end of the current token. */
  int at;

  boolean unclosed;
  private int start;
  private TokenKind kind = TokenKind.EOF;

  public CssTokenizer(String text) {
    this.text = text;
  }

  /** Moves to the next token. At the end of the text that is {@link TokenKind#EOF}, for ever. */
  public final TokenKind next() {
    start = at;
    unclosed = false;
    kind = at < text.length() ? scan(text.charAt(at)) : TokenKind.EOF;
    return kind;
  }

  /** Moves to the next token that is neither white space nor a comment. */
  public final TokenKind nextSignificant() {
    do {
      next();
    } while (kind.isTrivia());
    return kind;
  }

  /** Goes back or forward, so that the next token starts at {@code offset}. */
  public final void seek(int offset) {
    at = offset;
  }

  public final TokenKind kind() {
    return kind;
  }

  public final int start() {
    return start;
  }

  public final int end() {
    return at;
  }

  public final CssToken token() {
    return new CssToken(kind, text, start, at, unclosed);
  }

  /** Consumes the token that starts with {@code c}. */
  TokenKind scan(char c) {
    return switch (c) {
      case ' ', '\n', '\t', '\r', '\f' -> take(endOfSpace(at) - at, TokenKind.WHITESPACE);
      case ':' -> take(1, TokenKind.COLON);
      case ';' -> take(1, TokenKind.SEMICOLON);
      case ',' -> take(1, TokenKind.COMMA);
      case '(' -> take(1, TokenKind.OPEN_PAREN);
      case ')' -> take(1, TokenKind.CLOSE_PAREN);
      case '[' -> take(1, TokenKind.OPEN_SQUARE);
      case ']' -> take(1, TokenKind.CLOSE_SQUARE);
      case '{' -> take(1, TokenKind.OPEN_CURLY);
      case '}' -> take(1, TokenKind.CLOSE_CURLY);
      case '"', '\'' -> {
        at++;
        yield restOfString(c);
      }
      case '#' -> startsName(at + 1) ? name(at + 1, TokenKind.HASH) : delim();
      case '@' -> startsIdent(at + 1) ? name(at + 1, TokenKind.AT_KEYWORD) : delim();
      case '/' -> peek(at + 1) == '*' ? comment() : delim();
      case '<' -> text.startsWith("<!--", at) ? take(4, TokenKind.CDO) : delim();
      case '+', '.', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> numeric();
      case '-' -> {
        if (!startsIdent(at)) {
          yield numeric();
        }
        yield text.startsWith("-->", at) ? take(3, TokenKind.CDC) : identLike();
      }
      default -> startsName(at) ? identLike() : delim();
    };
  }

  final TokenKind take(int length, TokenKind kind) {
    at += length;
    return kind;
  }

  private TokenKind delim() {
    return take(1, TokenKind.DELIM);
  }

  private TokenKind comment() {
    int close = text.indexOf("*/", at + 2);
    unclosed = close < 0;
    at = unclosed ? text.length() : close + 2;
    return TokenKind.COMMENT;
  }

  /** Consumes a string up to and with its closing quote. */
  final TokenKind restOfString(int quote) {
    for (int c = peek(at); c != quote; c = peek(at)) {
      if (c == END) {
        unclosed = true;
        return TokenKind.STRING;
      }
      if (isNewline(c)) {
        return TokenKind.BAD_STRING;
      }
      if (c == '#' && startsInterpolation(at)) {
        return TokenKind.TEXT;
      }
      at = c == '\\' ? endOfEscape(text, at) : at + 1;
    }
    return take(1, TokenKind.STRING);
  }

  boolean startsInterpolation(int offset) {
    return false;
  }

  /** A number with its unit, or else a sign or a full stop that starts no number. */
  private TokenKind numeric() {
    int end = endOfNumber(text, at);
    if (end == at) {
      return delim();
    }
    at = end;
    if (startsIdent(at)) {
      return name(at, TokenKind.DIMENSION);
    }
    return peek(at) == '%' ? take(1, TokenKind.PERCENTAGE) : TokenKind.NUMBER;
  }

  private TokenKind identLike() {
    name(at, TokenKind.IDENT);
    if (peek(at) != '(') {
      return TokenKind.IDENT;
    }
    at++;
    if (!isUrlFunction()) {
      return TokenKind.FUNCTION;
    }
    int first = peek(endOfSpace(at));
    return first == '"' || first == '\'' ? TokenKind.FUNCTION : restOfUrl();
  }

  /** Whether the name just read is "url", which may be spelled with escapes. */
  private boolean isUrlFunction() {
    char first = text.charAt(start);
    return (first == 'u' || first == 'U' || first == '\\')
        && Css.unescape(text.substring(start, at)).equalsIgnoreCase("url(");
  }

  /** Consumes an address without quotes, and its closing bracket. */
  TokenKind restOfUrl() {
    at = endOfSpace(endOfAddress(endOfSpace(at)));
    TokenKind kind = peek(at) == ')' || peek(at) == END ? TokenKind.URL : TokenKind.BAD_URL;
    while (peek(at) != ')' && peek(at) != END) {
      at = startsEscape(at) ? endOfEscape(text, at) : at + 1;
    }
    unclosed = peek(at) == END;
    return take(unclosed ? 0 : 1, kind);
  }

  /** The end of the characters that an address may hold without quotes. */
  final int endOfAddress(int offset) {
    int end = offset;
    for (int c = peek(end); ; c = peek(end)) {
      if (startsEscape(end)) {
        end = endOfEscape(text, end);
      } else if ((c > ' ' || c == 0) && "\"'()\\\177".indexOf(c) < 0 && !endsAddress(end)) {
        end++;
      } else {
        return end;
      }
    }
  }

  /** Whether a character that CSS allows in an address is not allowed in this syntax. */
  boolean endsAddress(int offset) {
    return false;
  }

  final TokenKind name(int offset, TokenKind kind) {
    at = endOfName(text, offset);
    return kind;
  }

  /** The end of the name characters and escapes that start at {@code offset}. */
  public static int endOfName(String text, int offset) {
    int end = offset;
    for (int length = text.length(); end < length; ) {
      char c = text.charAt(end);
      if (Css.isNameCharacter(c) || c == 0) {
        end++;
      } else if (c == '\\' && !isNewline(peek(text, end + 1))) {
        end = endOfEscape(text, end);
      } else {
        break;
      }
    }
    return end;
  }

  /** The end of the number that starts at {@code offset}, which is {@code offset} if none does. */
  public static int endOfNumber(String text, int offset) {
    int digits = afterSign(text, offset);
    int end = endOfDigits(text, digits);
    if (peek(text, end) == '.' && endOfDigits(text, end + 1) > end + 1) {
      end = endOfDigits(text, end + 1);
    }
    if (end == digits) {
      return offset;
    }
    if (peek(text, end) != 'e' && peek(text, end) != 'E') {
      return end;
    }
    int exponent = afterSign(text, end + 1);
    return endOfDigits(text, exponent) > exponent ? endOfDigits(text, exponent) : end;
  }

  /** The value of the number that ends at {@link #endOfNumber}. */
  public static double valueOfNumber(String text, int start, int end) {
    long digits = 0;
    double scale = 0;
    for (int at = afterSign(text, start); at < end; at++) {
      char c = text.charAt(at);
      // Up to 15 digits one division is exact, and much faster than the JDK's parser.
      if (c > '9' || at - start == 15) {
        return Double.parseDouble(text.substring(start, end));
      }
      digits = c == '.' ? digits : digits * 10 + (c - '0');
      scale = c == '.' ? 1 : scale * 10;
    }
    double size = digits / Math.max(scale, 1);
    return text.charAt(start) == '-' ? -size : size;
  }

  private static int afterSign(String text, int offset) {
    int c = peek(text, offset);
    return c == '+' || c == '-' ? offset + 1 : offset;
  }

  private static int endOfDigits(String text, int offset) {
    int end = offset;
    while (end < text.length() && Css.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The end of a backslash and its character, or of its hex digits and one white space. */
  static int endOfEscape(String text, int backslash) {
    int end = backslash + 1;
    while (end <= backslash + 6 && HexFormat.isHexDigit(peek(text, end))) {
      end++;
    }
    if (end == text.length() || (end > backslash + 1 && !Css.isSpace(text.charAt(end)))) {
      return end;
    }
    return end + (text.startsWith("\r\n", end) ? 2 : 1);
  }

  final int endOfSpace(int offset) {
    int end = offset;
    while (end < text.length() && Css.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  final boolean startsIdent(int offset) {
    int first = peek(offset) == '-' ? offset + 1 : offset;
    return startsName(first) && !Css.isDigit(text.charAt(first));
  }

  /** The null character counts, because CSS reads it as U+FFFD. */
  private boolean startsName(int offset) {
    int c = peek(offset);
    return c != END && (Css.isNameCharacter((char) c) || c == 0 || startsEscape(offset));
  }

  private boolean startsEscape(int offset) {
    return peek(offset) == '\\' && !isNewline(peek(offset + 1));
  }

  static boolean isNewline(int c) {
    return c == '\n' || c == '\r' || c == '\f';
  }

  final int peek(int offset) {
    return peek(text, offset);
  }

  private static int peek(String text, int offset) {
    return offset < text.length() ? text.charAt(offset) : END;
  }
}
