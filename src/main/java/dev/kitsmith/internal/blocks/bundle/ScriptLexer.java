package dev.kitsmith.internal.blocks.bundle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/**
 * Cuts JavaScript into tokens without parsing it. Where only a parser could tell, as for a slash
 * after a closing brace, it says {@link Kind#UNSURE} and does not guess.
 */
final class ScriptLexer {
  enum Kind {
    SPACE,
    COMMENT,
    WORD,
    NUMBER,
    /** A string, or a template's text with the backticks and braces around it. */
    TEXT,
    REGEX,
    /** One character of an operator or a bracket, or all of {@code ++}, {@code --}, {@code ...}. */
    SIGN,
    END,
    UNSURE
  }

  /** What a slash would mean here. */
  private enum Slash {
    REGEX,
    DIVISION,
    EITHER
  }

  /** An open bracket. A statement follows a {@code CONDITION}: {@code if (a) /b/.test(c)}. */
  private enum Open {
    CONDITION,
    ROUND,
    SQUARE,
    CURLY,
    SUBSTITUTION
  }

  private static final Set<String> BEFORE_OPERAND =
      Set.of(
          "case default delete do else extends in instanceof new return throw typeof void"
              .split(" ", -1));
  private static final Set<String> KEYWORD_OR_NAME = Set.of("await", "of", "yield");
  private static final Set<String> BEFORE_CONDITION = Set.of("for", "if", "while", "with");
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final String source;
  private final Deque<Open> open = new ArrayDeque<>();
  private int start;
  private int at;
  private Slash slash = Slash.REGEX;
  private boolean afterLineBreak;
  private boolean afterDot;
  private boolean beforeCondition;

  ScriptLexer(String source) {
    this.source = source;
  }

  /** The token that {@link #next} has just passed. */
  String text() {
    return source.substring(start, at);
  }

  /** Whether a line has ended since the last token that was code, even inside a comment. */
  boolean isAfterLineBreak() {
    return afterLineBreak;
  }

  Kind next() {
    start = at;
    if (at == source.length()) {
      return open.isEmpty() ? Kind.END : Kind.UNSURE;
    }
    if (isSpace(peek()) || sees("//") || sees("/*")) {
      return gap();
    }
    Kind kind = code();
    String word = kind == Kind.WORD && !afterDot ? text() : "";
    if (kind == Kind.WORD) {
      slash =
          BEFORE_OPERAND.contains(word)
              ? Slash.REGEX
              : KEYWORD_OR_NAME.contains(word) ? Slash.EITHER : Slash.DIVISION;
    }
    beforeCondition = BEFORE_CONDITION.contains(word) || (beforeCondition && word.equals("await"));
    afterDot = kind == Kind.SIGN && at == start + 1 && source.charAt(start) == '.';
    afterLineBreak = false;
    return kind;
  }

  private Kind gap() {
    Kind kind = isSpace(peek()) ? Kind.SPACE : Kind.COMMENT;
    if (sees("/*")) {
      int close = source.indexOf("*/", at + 2);
      if (close < 0) {
        return Kind.UNSURE;
      }
      at = close + 2;
    } else {
      while (at < source.length() && (kind == Kind.SPACE ? isSpace(peek()) : !endsLine(peek()))) {
        at++;
      }
    }
    for (int i = start; i < at && !afterLineBreak; i++) {
      afterLineBreak = endsLine(source.charAt(i));
    }
    return kind;
  }

  private Kind code() {
    char c = peek();
    if (c == '\\' || c == '@' || sees("<!--") || sees("-->")) {
      return Kind.UNSURE;
    }
    if (c == '/') {
      // After `let a` and a line break, a slash starts a new statement.
      if (slash == Slash.EITHER || (slash == Slash.DIVISION && afterLineBreak)) {
        return Kind.UNSURE;
      }
      return slash == Slash.REGEX ? regex() : sign();
    }
    if (c == '"' || c == '\'') {
      return string(c);
    }
    if (c == '`' || (c == '}' && open.peek() == Open.SUBSTITUTION)) {
      return template();
    }
    if (isDigit(c) || (c == '.' && at + 1 < source.length() && isDigit(source.charAt(at + 1)))) {
      return number();
    }
    if (isWordPart(c)) {
      skipWord();
      return Kind.WORD;
    }
    return sign();
  }

  private Kind sign() {
    char c = peek();
    int length = sees("...") ? 3 : sees("++") || sees("--") ? 2 : 1;
    at += length;
    slash = length == 2 || c == '}' ? Slash.EITHER : c == ']' ? Slash.DIVISION : Slash.REGEX;
    boolean balanced = true;
    switch (c) {
      case '(' -> open.push(beforeCondition ? Open.CONDITION : Open.ROUND);
      case '[' -> open.push(Open.SQUARE);
      case '{' -> open.push(Open.CURLY);
      case ']' -> balanced = open.poll() == Open.SQUARE;
      case '}' -> balanced = open.poll() == Open.CURLY;
      case ')' -> {
        Open closed = open.poll();
        balanced = closed == Open.CONDITION || closed == Open.ROUND;
        slash = closed == Open.CONDITION ? Slash.REGEX : Slash.DIVISION;
      }
      default -> {}
    }
    return balanced ? Kind.SIGN : Kind.UNSURE;
  }

  /** The sign of an exponent comes as a token of its own, which does no harm. */
  private Kind number() {
    skipWord();
    if (sees(".")) {
      at++;
      skipWord();
    }
    slash = Slash.DIVISION;
    return Kind.NUMBER;
  }

  private Kind string(char quote) {
    for (at++; at < source.length() && peek() != '\n' && peek() != '\r'; skipCharacter()) {
      if (peek() == quote) {
        at++;
        slash = Slash.DIVISION;
        return Kind.TEXT;
      }
    }
    return Kind.UNSURE;
  }

  private Kind template() {
    if (peek() == '}') {
      open.pop();
    }
    for (at++; at < source.length(); skipCharacter()) {
      if (sees("`")) {
        at++;
        slash = Slash.DIVISION;
        return Kind.TEXT;
      }
      if (sees("${")) {
        at += 2;
        open.push(Open.SUBSTITUTION);
        slash = Slash.REGEX;
        return Kind.TEXT;
      }
    }
    return Kind.UNSURE;
  }

  private Kind regex() {
    boolean inClass = false;
    for (at++; at < source.length() && !endsLine(peek()); skipCharacter()) {
      if (peek() == '/' && !inClass) {
        at++;
        skipWord();
        slash = Slash.DIVISION;
        return Kind.REGEX;
      }
      inClass = peek() == '[' || (inClass && peek() != ']');
    }
    return Kind.UNSURE;
  }

  private void skipCharacter() {
    at += sees("\\\r\n") ? 3 : peek() == '\\' ? 2 : 1;
  }

  private void skipWord() {
    while (at < source.length() && isWordPart(peek())) {
      at++;
    }
  }

  private char peek() {
    return source.charAt(at);
  }

  private boolean sees(String text) {
    return source.startsWith(text, at);
  }

  static boolean isWordPart(char c) {
    return c < 0x80 ? Character.isLetterOrDigit(c) || "$_#".indexOf(c) >= 0 : !isSpace(c);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSpace(char c) {
    return (c >= '\t' && c <= '\r') || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK;
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r' || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR;
  }
}
