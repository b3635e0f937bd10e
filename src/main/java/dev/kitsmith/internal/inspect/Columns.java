package dev.kitsmith.internal.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plain text for a terminal. */
final class Columns {
  /** A longer cell pushes its own row's next cell along, and no other row's. */
  private static final int WIDEST_ALIGNED = 56;

  private static final int LONGEST_VALUE = 100;

  private Columns() {}

  /** The rows with their cells lined up. A column that is empty throughout takes no room. */
  static String align(String indent, List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        int width = width(row.get(i));
        widths.merge(i, width > WIDEST_ALIGNED ? 1 : width, Math::max);
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        int room = widths.getOrDefault(i, 0);
        if (room > 0) {
          line.append(printable(row.get(i)))
              .append(" ".repeat(Math.max(0, room - width(row.get(i))) + 2));
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Text on one line, with nothing in it that a terminal would obey. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /** A value that may be as long as a data URL, cut to fit a line. */
  static String brief(String value) {
    return width(value) <= LONGEST_VALUE
        ? value
        : value.substring(0, value.offsetByCodePoints(0, LONGEST_VALUE - 1)) + "…";
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
