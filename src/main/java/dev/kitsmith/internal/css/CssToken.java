package dev.kitsmith.internal.css;

/**
 * A token: its kind, and where it lies in {@code source}.
 *
 * @param unclosed whether the text ended before the closing quote, bracket or comment mark
 */
public record CssToken(TokenKind kind, String source, int start, int end, boolean unclosed) {
  /** The token exactly as it was typed. */
  public String text() {
    return source.substring(start, end);
  }

  /**
   * What the token stands for, with escapes decoded: a name without its {@code @}, {@code #},
   * {@code $} or bracket, the inside of a string, or an address. Of other tokens, the text.
   */
  public String value() {
    int inside = unclosed ? end : end - 1;
    return switch (kind) {
      case IDENT -> Css.unescape(text());
      case FUNCTION -> Css.unescape(source.substring(start, end - 1));
      case AT_KEYWORD, HASH, VARIABLE -> Css.unescape(source.substring(start + 1, end));
      case STRING -> Css.unescape(source.substring(start + 1, inside));
      case URL ->
          Css.unescape(CssText.trim(source.substring(source.indexOf('(', start) + 1, inside)));
      default -> text();
    };
  }

  /** Whether the token is of this kind and has this value, in any case, as keywords may. */
  public boolean is(TokenKind kind, String keyword) {
    return this.kind == kind && value().equalsIgnoreCase(keyword);
  }

  public boolean isDelim(char c) {
    return kind == TokenKind.DELIM && source.charAt(start) == c;
  }

  /** The number of a number, a percentage or a dimension. */
  public double number() {
    return Double.parseDouble(source.substring(start, CssTokenizer.endOfNumber(source, start)));
  }

  /** What follows that number: nothing, {@code %} or the unit. */
  public String unit() {
    return Css.unescape(source.substring(CssTokenizer.endOfNumber(source, start), end));
  }
}
