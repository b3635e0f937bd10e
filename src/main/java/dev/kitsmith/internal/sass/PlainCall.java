package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.Css;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A call of {@code token()} whose result Sass can only pass on, since it is one word in a
 * declaration that has no operator, no variable and no other function: {@code border: 1px solid
 * token('color.accent');}. Whatever is in doubt does not count.
 *
 * @param start where the call starts in its file
 * @param question what it asks
 */
record PlainCall(int start, int end, String question) {
  private static final String OPENING = "token(";
  private static final int LONGEST_LINE = 400;
  private static final Set<String> OPERATORS = Set.of("and", "or", "not");

  static List<PlainCall> in(String scss) {
    List<PlainCall> calls = new ArrayList<>();
    int nextComment = scss.indexOf("/*");
    int endOfComment = 0;
    int end = 0;
    for (int at = scss.indexOf(OPENING); at >= 0; at = scss.indexOf(OPENING, end)) {
      int start = at;
      while (start > 0 && !isBoundary(scss.charAt(start - 1))) {
        start--;
      }
      end = at;
      while (end < scss.length() && !isBoundary(scss.charAt(end))) {
        end++;
      }
      while (nextComment >= 0 && nextComment < start) {
        int closing = scss.indexOf("*/", nextComment + 2);
        endOfComment = closing < 0 ? scss.length() : closing;
        nextComment = scss.indexOf("/*", endOfComment);
      }
      if (start > endOfComment && startsStatement(scss, start) && endsStatement(scss, end)) {
        calls.addAll(inDeclaration(scss, start, end));
      }
    }
    return calls;
  }

  private static boolean isBoundary(char c) {
    return c == '{' || c == '}' || c == ';' || c == '\n';
  }

  private static boolean endsStatement(String scss, int at) {
    return scss.startsWith(";", at) || scss.startsWith("}", at);
  }

  /** A line may continue the statement above it, and a semicolon may stand in a string. */
  private static boolean startsStatement(String scss, int start) {
    int before = start - 1;
    while (before >= 0 && Css.isSpace(scss.charAt(before))) {
      before--;
    }
    if (before < 0 || "{};".indexOf(scss.charAt(before)) < 0) {
      return false;
    }
    int quotes = 0;
    for (int at = start - 1; at >= 0 && scss.charAt(at) != '\n'; at--) {
      char c = scss.charAt(at);
      if (c == '"' || c == '\\' || scss.startsWith("#{", at) || start - at > LONGEST_LINE) {
        return false;
      }
      quotes += c == '\'' ? 1 : 0;
    }
    return quotes % 2 == 0;
  }

  /** The calls in {@code property: word word, word}; none if the text is anything else. */
  private static List<PlainCall> inDeclaration(String scss, int start, int end) {
    List<PlainCall> calls = new ArrayList<>();
    boolean isFirst = true;
    for (int at = start; at < end; at++) {
      int stop = at;
      while (stop < end && scss.charAt(stop) != ',' && !Css.isSpace(scss.charAt(stop))) {
        stop++;
      }
      String word = scss.substring(at, stop);
      if (word.isEmpty()) {
        continue;
      }
      if (isFirst ? !isProperty(word) : !isCall(word) && !isLiteral(word)) {
        return List.of();
      }
      if (isCall(word)) {
        String name = word.substring(OPENING.length() + 1, word.length() - 2);
        calls.add(new PlainCall(at, stop, Member.TOKEN.question(List.of(name))));
      }
      isFirst = false;
      at = stop;
    }
    return calls;
  }

  private static boolean isProperty(String word) {
    return word.endsWith(":")
        && Character.isLetter(word.charAt(0))
        && isName(word, 0, word.length() - 1);
  }

  private static boolean isCall(String word) {
    return ((word.startsWith("token('") && word.endsWith("')"))
            || (word.startsWith("token(\"") && word.endsWith("\")")))
        && isName(word, OPENING.length() + 1, word.length() - 2);
  }

  /** After a number a hyphen is a minus, as in {@code 1- token('a')}. */
  private static boolean isLiteral(String word) {
    char first = word.charAt(0);
    return word.equals("!important")
        || ((Character.isLetter(first) || (Character.isDigit(first) && !word.contains("-")))
            && isName(word, 0, word.length())
            && !OPERATORS.contains(word));
  }

  private static boolean isName(String word, int from, int to) {
    for (int at = from; at < to; at++) {
      char c = word.charAt(at);
      if (c != '.' && !(c < 0x80 && Css.isNameCharacter(c))) {
        return false;
      }
    }
    return from < to;
  }
}
