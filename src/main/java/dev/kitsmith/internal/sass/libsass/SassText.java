package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.util.ArrayList;
import java.util.List;

/** Finds the few rules that libsass gets wrong in silence, without parsing Sass. */
final class SassText {
  private SassText() {}

  /**
   * The offsets of the at-rules with this name, such as {@code @use}, outside comments and strings.
   */
  static List<Integer> rules(Stylesheet sheet, String name) {
    String text = sheet.text();
    List<Integer> offsets = new ArrayList<>();
    int last = text.lastIndexOf(name);
    for (int at = 0; at <= last; at = endOfToken(sheet, at)) {
      if (text.startsWith(name, at) && !isNameAt(text, at + name.length())) {
        offsets.add(at);
      }
    }
    return offsets;
  }

  /**
   * Whether an import stays in the CSS. libsass asks the importer even about these, and drops the
   * media query of {@code @import 'print' print} if it gets a file.
   */
  static boolean importsPlainCss(Stylesheet sheet, String url) {
    if (url.endsWith(".css")
        || url.startsWith("//")
        || url.startsWith("http://")
        || url.startsWith("https://")) {
      return true;
    }
    String text = sheet.text();
    for (int rule : rules(sheet, "@import")) {
      for (int at = rule; at < text.length() && ";\n".indexOf(text.charAt(at)) < 0; ) {
        int end = endOfToken(sheet, at);
        if (end - at == url.length() + 2 && text.startsWith(url, at + 1)) {
          return startsQuery(text, end);
        }
        at = end;
      }
    }
    return false;
  }

  private static boolean startsQuery(String text, int start) {
    int at = start;
    while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
      at++;
    }
    return isNameAt(text, at) || text.startsWith("(", at) || text.startsWith("#{", at);
  }

  /** The end of the comment, string, unquoted URL, escape or single character at an offset. */
  private static int endOfToken(Stylesheet sheet, int at) {
    String text = sheet.text();
    char c = text.charAt(at);
    if (c == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
      return endOfComment(sheet, at);
    }
    if (c == '"' || c == '\'') {
      return past(text, at + 1, c);
    }
    boolean url = c == 'u' && text.startsWith("url(", at);
    if (url && !text.startsWith("\"", at + 4) && !text.startsWith("'", at + 4)) {
      return past(text, at, ')');
    }
    return at + (c == '\\' ? 2 : 1);
  }

  private static int endOfComment(Stylesheet sheet, int at) {
    String text = sheet.text();
    int lineStart = text.lastIndexOf('\n', at) + 1;
    if (sheet.syntax() == Stylesheet.Syntax.INDENTED && lineStart + indent(text, lineStart) == at) {
      // There a comment takes in all the lines that are indented under it.
      int end = past(text, at, "\n");
      while (end < text.length() && isUnder(text, end, at - lineStart)) {
        end = past(text, end, "\n");
      }
      return end;
    }
    return past(text, at + 2, text.startsWith("//", at) ? "\n" : "*/");
  }

  private static boolean isUnder(String text, int lineStart, int parentIndent) {
    int indent = indent(text, lineStart);
    return indent > parentIndent || text.startsWith("\n", lineStart + indent);
  }

  private static int indent(String text, int lineStart) {
    int at = lineStart;
    while (at < text.length() && " \t\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at - lineStart;
  }

  private static int past(String text, int start, String closing) {
    int found = text.indexOf(closing, start);
    return found < 0 ? text.length() : found + closing.length();
  }

  /** Stops at the end of the line if {@code closing} does not come. */
  private static int past(String text, int start, char closing) {
    int at = start;
    while (at < text.length() && text.charAt(at) != closing && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, text.length());
  }

  private static boolean isNameAt(String text, int at) {
    return at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "-_".indexOf(text.charAt(at)) >= 0);
  }
}
