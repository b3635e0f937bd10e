package dev.kitsmith.internal.script;

import java.util.Set;

/**
 * A token of JavaScript.
 *
 * @param text as typed, with any quotes
 * @param depth the number of brackets around it. A bracket does not count itself
 * @param startsLine whether a line break stands between it and the token before
 */
record ScriptToken(Kind kind, String text, int start, int depth, boolean startsLine) {
  enum Kind {
    /** An identifier or a keyword. */
    NAME,
    /** A name after a dot, which is no keyword whatever it says. */
    PROPERTY,
    STRING,
    /** A number, a regular expression or the last part of a template. */
    LITERAL,
    /** An operator, a bracket or a part of a template that ends in an opening one. */
    PUNCTUATION,
    END
  }

  private static final Set<String> OPERATOR_KEYWORDS =
      Set.of(
          "await",
          "case",
          "default",
          "delete",
          "do",
          "else",
          "in",
          "instanceof",
          "new",
          "of",
          "return",
          "throw",
          "typeof",
          "void",
          "yield");

  boolean is(String keywordOrPunctuation) {
    return kind != Kind.PROPERTY && text.equals(keywordOrPunctuation);
  }

  int end() {
    return start + text.length();
  }

  /** The text without its quotes. Escapes stay as typed. */
  String unquoted() {
    return kind == Kind.STRING && text.length() > 1 ? text.substring(1, text.length() - 1) : text;
  }

  /** Whether an expression can end with this token. */
  boolean endsExpression() {
    return switch (kind) {
      case NAME -> !OPERATOR_KEYWORDS.contains(text);
      case PUNCTUATION -> is(")") || is("]") || is("}") || is("++") || is("--");
      default -> true;
    };
  }
}
