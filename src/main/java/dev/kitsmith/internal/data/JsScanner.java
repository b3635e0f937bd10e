package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.HexFormat;

/** The lexer for JavaScript literals: white space, comments, names, numbers and strings. */
final class JsScanner {
  private final SourceText source;
  private final String text;
  private int at;

  JsScanner(SourceText source) {
    this.source = source;
    this.text = source.text();
  }

  /** Skips white space and comments, and returns where the next token starts. */
  int start() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF) {
        at++;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && !isLineBreak(text.charAt(at))) {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw new Fault(Code.SYNTAX, "this comment is never closed", span(at, at + 2));
        }
        at = end + 2;
      } else {
        break;
      }
    }
    return at;
  }

  boolean atEnd() {
    return start() == text.length();
  }

  /** The first character of the next token; a space at the end of the text. */
  char peek() {
    return atEnd() ? ' ' : text.charAt(at);
  }

  boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  /** Takes the next name if it is this one. */
  boolean take(String name) {
    int start = start();
    boolean found = name().equals(name);
    at = found ? at : start;
    return found;
  }

  /** Takes a name; empty if none stands here. */
  String name() {
    int start = start();
    while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return text.substring(start, at);
  }

  /** Takes all that could belong to a number, well formed or not. */
  String number() {
    int start = start();
    do {
      at++;
    } while (at < text.length() && continuesNumber(text.charAt(at), text.charAt(at - 1)));
    return text.substring(start, at);
  }

  private static boolean continuesNumber(char c, char previous) {
    boolean exponentSign = (c == '+' || c == '-') && (previous == 'e' || previous == 'E');
    return Character.isLetterOrDigit(c) || c == '.' || c == '_' || exponentSign;
  }

  boolean atString() {
    char c = peek();
    return c == '\'' || c == '"' || c == '`';
  }

  /** Takes a string in any of the three quotes, and gives its value. */
  String string() {
    int start = start();
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return value.toString();
      } else if (c == '\\' && at < text.length()) {
        escape(value);
      } else if (c == '\n' || c == '\r') {
        if (quote != '`') {
          break;
        }
        finishLineBreak(c);
        value.append('\n');
      } else if (quote == '`' && text.startsWith("${", at - 1)) {
        throw code("a ${...} in a template string", span(at - 1, at + 1));
      } else {
        value.append(c);
      }
    }
    throw new Fault(Code.SYNTAX, "this string is never closed", span(start, start + 1));
  }

  private void escape(StringBuilder value) {
    int start = at - 1;
    char c = text.charAt(at++);
    int simple = "bfnrtv0".indexOf(c);
    if (c >= '0'
        && c <= '9'
        && (c != '0' || (at < text.length() && Character.isDigit(text.charAt(at))))) {
      throw new Fault(
          Code.SYNTAX, "an octal escape is not read; write it as \\xA0 is", span(start, at));
    } else if (simple >= 0) {
      value.append("\b\f\n\r\t\013\0".charAt(simple));
    } else if (c == 'u' && text.startsWith("{", at)) {
      at++;
      value.appendCodePoint(hex(text.indexOf('}', at), start));
      at++;
    } else if (c == 'u' || c == 'x') {
      value.appendCodePoint(hex(at + (c == 'u' ? 4 : 2), start));
    } else if (isLineBreak(c)) {
      finishLineBreak(c);
    } else {
      value.append(c);
    }
  }

  /** Takes the digits up to {@code end}, of the escape that begins at {@code escape}. */
  private int hex(int end, int escape) {
    boolean valid = at < end && end <= text.length();
    int code = 0;
    while (valid && at < end) {
      char digit = text.charAt(at++);
      code = code * 16 + Character.digit(digit, 16);
      valid = HexFormat.isHexDigit(digit) && code <= Character.MAX_CODE_POINT;
    }
    if (!valid) {
      throw new Fault(Code.SYNTAX, "this escape names no character", span(escape, escape + 2));
    }
    return code;
  }

  private void finishLineBreak(char first) {
    at += first == '\r' && text.startsWith("\n", at) ? 1 : 0;
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  /** The span from {@code start} to the end of the last token that was consumed. */
  Span from(int start) {
    return span(start, at);
  }

  Span span(int start, int end) {
    return new Span(source, start, Math.min(end, text.length()));
  }

  /** Consumes the next token, and returns the error for finding it instead of {@code expected}. */
  Fault unexpected(String expected) {
    int start = start();
    if (atEnd()) {
      return new Fault(
          Code.SYNTAX, "expected " + expected + ", found the end of the file", from(start));
    }
    if (name().isEmpty()) {
      at += Character.charCount(text.codePointAt(at));
    }
    Span token = from(start);
    String found = token.text();
    return "+-*/%.(?&|=<>!".contains(found)
        ? code("'" + found + "'", token)
        : SyntaxFaults.javaScript("expected " + expected + ", found '" + found + "'", token);
  }

  static Fault code(String what, Span span) {
    return new Fault(
        Code.NOT_A_LITERAL
            .error(what + " is code, and only a .js file may hold code")
            .at(span)
            .withNote("write only objects, arrays, quoted strings, numbers, true, false and null"));
  }
}
