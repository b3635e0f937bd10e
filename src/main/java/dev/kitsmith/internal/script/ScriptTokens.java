package dev.kitsmith.internal.script;

import dev.kitsmith.internal.script.ScriptToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tokens of a script. Any text has some: it is the engine that finds syntax errors. */
final class ScriptTokens {
  private static final List<String> LONG_PUNCTUATION = List.of("...", "=>", "++", "--");
  private static final Set<String> CONDITIONS = Set.of("if", "while", "for", "with");

  private final String text;
  private final List<ScriptToken> tokens = new ArrayList<>();

  /** The index of each bracket that is still open. */
  private final Deque<Integer> open = new ArrayDeque<>();

  /** The index of the closing bracket for each opening one. */
  private final Map<Integer, Integer> closing = new HashMap<>();

  private int at;
  private boolean expectsValue = true;

  /** Where the last line ends in which a slash began no regular expression. */
  private int plainSlashesUntil;

  ScriptTokens(String text) {
    this.text = text;
    for (boolean startsLine = skipSpace(); at < text.length(); startsLine = skipSpace()) {
      read(startsLine);
    }
  }

  int size() {
    return tokens.size();
  }

  /** The token at an index; before the first and after the last, an empty one. */
  ScriptToken get(int index) {
    return index >= 0 && index < tokens.size()
        ? tokens.get(index)
        : new ScriptToken(Kind.END, "", text.length(), 0, true);
  }

  /**
   * The index of the bracket that closes the one at {@code index}, or {@link #size} without one.
   */
  int closing(int index) {
    return closing.getOrDefault(index, tokens.size());
  }

  /** Whether the token at an index opens a bracket that is closed later. */
  boolean opens(int index) {
    return closing.containsKey(index);
  }

  private boolean skipSpace() {
    int start = at;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF) {
        at++;
      } else if (text.startsWith("//", at) || (at == 0 && text.startsWith("#!"))) {
        at = endOfLine(at);
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
      } else {
        break;
      }
    }
    return text.substring(start, at).indexOf('\n') >= 0;
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private void read(boolean startsLine) {
    int start = at;
    char c = text.charAt(at);
    int opening = ")]}".indexOf(c) >= 0 && !open.isEmpty() ? open.pop() : -1;
    closing.put(opening, tokens.size());
    Kind kind = c == '`' || get(opening).text().endsWith("${") ? template() : token(c);
    ScriptToken token =
        new ScriptToken(kind, text.substring(start, at), start, open.size(), startsLine);
    if (kind == Kind.PUNCTUATION && "([{".indexOf(text.charAt(at - 1)) >= 0) {
      open.push(tokens.size());
    }
    tokens.add(token);
    // A statement may start with a regular expression, after a block or after a condition.
    expectsValue =
        !token.endsExpression()
            || token.is("}")
            || (token.is(")")
                && get(opening - 1).kind() == Kind.NAME
                && CONDITIONS.contains(get(opening - 1).text()));
  }

  private Kind token(char first) {
    if (first == '\'' || first == '"') {
      at++;
      while (at < text.length() && text.charAt(at) != first && text.charAt(at) != '\n') {
        skipCharacter();
      }
      at = Math.min(at + 1, text.length());
      return Kind.STRING;
    }
    if (Character.isJavaIdentifierPart(first) || Character.isSurrogate(first) || first == '#') {
      boolean number = Character.isDigit(first);
      do {
        at++;
      } while (at < text.length() && continuesWord(text.charAt(at), number));
      return number ? Kind.LITERAL : get(size() - 1).is(".") ? Kind.PROPERTY : Kind.NAME;
    }
    if (first == '/' && expectsValue && at >= plainSlashesUntil && regularExpression()) {
      return Kind.LITERAL;
    }
    int length = 1;
    for (String punctuation : LONG_PUNCTUATION) {
      length = text.startsWith(punctuation, at) ? punctuation.length() : length;
    }
    at += length;
    return Kind.PUNCTUATION;
  }

  private static boolean continuesWord(char c, boolean number) {
    return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c) || (number && c == '.');
  }

  /** Its flags are left to be read as a name. */
  private boolean regularExpression() {
    int start = at++;
    boolean inClass = false;
    while (at < text.length() && text.charAt(at) != '\n') {
      char c = text.charAt(at);
      skipCharacter();
      if (c == '/' && !inClass) {
        return true;
      }
      inClass = c == '[' || (inClass && c != ']');
    }
    plainSlashesUntil = at;
    at = start;
    return false;
  }

  /** Reads from a backtick or a closing brace to the next backtick or substitution. */
  private Kind template() {
    at++;
    while (at < text.length() && text.charAt(at) != '`') {
      if (text.startsWith("${", at)) {
        at += 2;
        return Kind.PUNCTUATION;
      }
      skipCharacter();
    }
    at = Math.min(at + 1, text.length());
    return Kind.LITERAL;
  }

  private void skipCharacter() {
    at = Math.min(at + (text.charAt(at) == '\\' ? 2 : 1), text.length());
  }
}
