package dev.kitsmith.internal.css;

/** One part of a {@link CssValue}: a token, or a pair of brackets with what they hold. */
public sealed interface ComponentValue permits CssToken, ComponentValue.Block {
  /** For a block, the kind of the token that opens it. */
  TokenKind kind();

  /** The whole text that {@link #start} and {@link #end} are offsets into. */
  String source();

  int start();

  int end();

  /** See {@link CssToken#value}. For a function it is the name. */
  String value();

  /** The part exactly as it was typed. */
  default String text() {
    return source().substring(start(), end());
  }

  /** Whether the part is of this kind and has this value, in any letter case, as keywords may. */
  default boolean is(TokenKind kind, String keyword) {
    return kind() == kind && value().equalsIgnoreCase(keyword);
  }

  default boolean isDelim(char c) {
    return kind() == TokenKind.DELIM && source().charAt(start()) == c;
  }

  /** A function such as {@code rgb(0 0 0)}, or a block in round, square or curly brackets. */
  record Block(CssToken opener, CssValue content, int end) implements ComponentValue {
    @Override
    public TokenKind kind() {
      return opener.kind();
    }

    @Override
    public String source() {
      return opener.source();
    }

    @Override
    public int start() {
      return opener.start();
    }

    @Override
    public String value() {
      return opener.value();
    }
  }
}
