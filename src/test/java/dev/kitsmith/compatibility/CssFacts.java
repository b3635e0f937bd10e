package dev.kitsmith.compatibility;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Reads a generated stylesheet as facts: each selector, with the at-rules around it, is a subject,
 * and its declarations are the statements. It shares no code with the parser that is under test,
 * and knows only the CSS that the frozen kits give.
 */
final class CssFacts {
  private CssFacts() {}

  static void read(String file, String css, Facts facts) {
    Deque<List<String>> open = new ArrayDeque<>();
    open.push(List.of(file + ":"));
    for (String piece : splitAfter("{};", css.replaceAll("(?s)/\\*.*?\\*/", ""))) {
      String text = piece.replaceFirst("[{};]$", "").strip().replaceAll("\\s+", " ");
      if (piece.endsWith("{")) {
        open.push(nested(open.element(), text));
        continue;
      }
      if (!text.isEmpty()) {
        open.element().forEach(subject -> facts.add(subject, text));
      }
      if (piece.endsWith("}")) {
        open.pop();
      }
    }
  }

  /** Each selector of a list stands alone, so that one more in the list is an addition. */
  private static List<String> nested(List<String> outer, String prelude) {
    List<String> subjects = new ArrayList<>();
    for (String around : outer) {
      for (String selector : splitAfter(prelude.startsWith("@") ? "" : ",", prelude)) {
        subjects.add(around + " " + selector.replaceFirst(",$", "").strip());
      }
    }
    return subjects;
  }

  /** Cuts after each of the marks that is outside parentheses. */
  private static List<String> splitAfter(String marks, String text) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' || c == ')') {
        depth += c == '(' ? 1 : -1;
      } else if (depth == 0 && marks.indexOf(c) >= 0) {
        pieces.add(text.substring(start, i + 1));
        start = i + 1;
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }
}
