package dev.kitsmith.internal.css;

/** The tokens of CSS Syntax Level 3, section 4, with comments and the few that Sass adds. */
public enum TokenKind {
  IDENT,
  /** A name and its opening bracket: {@code rgb(}. Also {@code url(} before a quote. */
  FUNCTION,
  AT_KEYWORD,
  HASH,
  STRING,
  /** A string that a line break cut short. */
  BAD_STRING,
  /** A whole {@code url(...)} whose address has no quotes. */
  URL,
  /** The same, made invalid by a space, a quote, a bracket or a control character. */
  BAD_URL,
  /** Any character that belongs to no other token. */
  DELIM,
  NUMBER,
  PERCENTAGE,
  DIMENSION,
  WHITESPACE,
  COMMENT,
  /** {@code <!--}. */
  CDO,
  /** {@code -->}. */
  CDC,
  COLON,
  SEMICOLON,
  COMMA,
  OPEN_PAREN,
  CLOSE_PAREN,
  OPEN_SQUARE,
  CLOSE_SQUARE,
  OPEN_CURLY,
  CLOSE_CURLY,
  /** Sass: {@code $name}. */
  VARIABLE,
  /** Sass: <code>#{</code>. The tokens of its expression follow, and then {@link #CLOSE_CURLY}. */
  INTERPOLATION,
  /** Sass: the literal text before, between or after the interpolations of a string or address. */
  TEXT,
  EOF;

  /** Whether the token is white space or a comment. */
  public boolean isTrivia() {
    return this == WHITESPACE || this == COMMENT;
  }

  /** Whether the token opens a block or a function, which {@link #closer} ends. */
  public boolean opens() {
    return closer() != EOF;
  }

  public boolean closes() {
    return this == CLOSE_PAREN || this == CLOSE_SQUARE || this == CLOSE_CURLY;
  }

  /** The {@link #closer} of a token that opens something, as a character. */
  char closingBracket() {
    return closer() == CLOSE_PAREN ? ')' : closer() == CLOSE_SQUARE ? ']' : '}';
  }

  /** The bracket that closes this one; {@link #EOF} if this opens nothing. */
  public TokenKind closer() {
    if (this == FUNCTION || this == OPEN_PAREN) {
      return CLOSE_PAREN;
    }
    if (this == OPEN_CURLY || this == INTERPOLATION) {
      return CLOSE_CURLY;
    }
    return this == OPEN_SQUARE ? CLOSE_SQUARE : EOF;
  }
}
