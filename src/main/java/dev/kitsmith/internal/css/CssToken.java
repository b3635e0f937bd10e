package dev.kitsmith.internal.css;

/**
 * A token: its kind, and where it lies in {@code source}.
 *
 * @param unclosed whether the text ended before the closing quote, bracket or comment mark
 */
public record CssToken(TokenKind kind, String source, int start, int end, boolean unclosed)
    implements ComponentValue {
  /**
   * What the token stands for, with escapes decoded: a name without its {@code @}, {@code #},
   * {@code $} or bracket, the inside of a string, or an address. Of other tokens, the text.
   */
  @Override
  public String value() {
    int inside = unclosed ? end : end - 1;
    return switch (kind) {
      case IDENT -> Css.unescape(text());
      case FUNCTION -> Css.unescape(source.substring(start, end - 1));
      case AT_KEYWORD, HASH, VARIABLE -> Css.unescape(source.substring(start + 1, end));
      // A backslash that ends the text stands for nothing in a string.
      case STRING ->
          Css.unescape(
              source.substring(start + 1, CssText.isEscaped(source, inside) ? inside - 1 : inside));
      case URL, BAD_URL ->
          Css.unescape(CssText.trim(source, source.indexOf('(', start) + 1, inside));
      default -> text();
    };
  }

  /** The number of a number, a percentage or a dimension. */
  public double number() {
    return CssTokenizer.valueOfNumber(source, start, CssTokenizer.endOfNumber(source, start));
  }

  /** What follows that number: nothing, {@code %} or the unit. */
  public String unit() {
    return Css.unescape(source.substring(CssTokenizer.endOfNumber(source, start), end));
  }
}
