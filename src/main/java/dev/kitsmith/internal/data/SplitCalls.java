package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;

/**
 * Between YAML's braces or square brackets a comma ends an unquoted value, so <code>
 * {size: min(1em, 4px)}</code> falls into pieces. Each piece is a fault of some other kind, and
 * this gives them all one error that names the cause.
 */
public final class SplitCalls {
  /** How far the rest of a value is looked for, to either side of a piece. */
  private static final int REACH = 500;

  private SplitCalls() {}

  /** {@code error}, unless the key or value at {@code piece} is a piece of a function call. */
  public static Diagnostic explain(Diagnostic error, Span piece) {
    String file = piece.source().text();
    int start = piece.start();
    while (start > Math.max(0, piece.start() - REACH) && !isBoundary(file, start - 1)) {
      start--;
    }
    int depth = 0;
    int end = start;
    for (; end < Math.min(file.length(), piece.end() + REACH) && !isBoundary(file, end); end++) {
      char c = file.charAt(end);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && depth == 0) {
        if (end >= piece.end()) {
          break;
        }
        start = end + 1;
      }
    }
    String value = file.substring(start, end).strip();
    if (depth != 0 || !value.contains("(") || !value.contains(",") || end < piece.end()) {
      return error;
    }
    start = file.indexOf(value, start);
    return value.length() <= piece.end() - piece.start()
        ? error
        : Code.SYNTAX
            .error("YAML ends this value at its first comma")
            .at(new Span(piece.source(), start, start + value.length()))
            .withNote("quote it: '" + value + "'");
  }

  private static boolean isBoundary(String file, int at) {
    return "[]{}'\"\n".indexOf(file.charAt(at)) >= 0 || file.startsWith(": ", at);
  }
}
