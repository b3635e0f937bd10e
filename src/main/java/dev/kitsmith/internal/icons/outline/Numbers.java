package dev.kitsmith.internal.icons.outline;

import java.util.Locale;

/** Scans the lists of numbers in SVG attributes, where {@code 1-2.5.5} is three of them. */
public final class Numbers {
  private final char[] text;
  private int at;

  public Numbers(String text) {
    this.text = text.toCharArray();
    skipSpace();
  }

  public boolean atEnd() {
    return at == text.length;
  }

  int position() {
    return at;
  }

  /** The next character, or zero at the end. */
  char peek() {
    return charAt(at);
  }

  /** Takes {@code c}, and the space after it, if it is next. */
  boolean take(char c) {
    if (atEnd() || peek() != c) {
      return false;
    }
    at++;
    skipSpace();
    return true;
  }

  /** Takes a function's name or a unit, which may be empty. */
  String word() {
    int start = at;
    while (Character.isLetter(peek()) || peek() == '%') {
      at++;
    }
    String word = new String(text, start, at - start).toLowerCase(Locale.ROOT);
    skipSeparator();
    return word;
  }

  /** Takes a number and the separator after it. NaN, with nothing taken, if none is next. */
  double next() {
    double number = bare();
    if (!Double.isNaN(number)) {
      skipSeparator();
    }
    return number;
  }

  /** Takes an arc's flag, which needs no separator. NaN if none is next. */
  double flag() {
    char c = peek();
    if (c != '0' && c != '1') {
      return Double.NaN;
    }
    at++;
    skipSeparator();
    return c - '0';
  }

  /** Takes a number and leaves its unit. NaN if none is next, or one too large for a browser. */
  public double bare() {
    int end = peek() == '-' || peek() == '+' ? at + 1 : at;
    double digits = 0;
    double scale = 1;
    int first = end;
    for (; isDigit(end); end++) {
      digits = digits * 10 + (text[end] - '0');
    }
    if (charAt(end) == '.' && isDigit(end + 1)) {
      for (end++; isDigit(end); end++) {
        digits = digits * 10 + (text[end] - '0');
        scale *= 10;
      }
    }
    if (end == first) {
      return Double.NaN;
    }
    int last = endOfExponent(end);
    // Up to 15 digits the division is exact, and much faster than the JDK's parser.
    double size =
        last == end && end - first <= 15
            ? digits / scale
            : Double.parseDouble(new String(text, first, last - first));
    if (size > Float.MAX_VALUE) {
      return Double.NaN;
    }
    double number = peek() == '-' ? -size : size;
    at = last;
    return number;
  }

  private int endOfExponent(int start) {
    if (charAt(start) != 'e' && charAt(start) != 'E') {
      return start;
    }
    int end = charAt(start + 1) == '-' || charAt(start + 1) == '+' ? start + 2 : start + 1;
    if (!isDigit(end)) {
      return start;
    }
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  private void skipSeparator() {
    skipSpace();
    take(',');
  }

  private void skipSpace() {
    while (at < text.length && text[at] <= ' ') {
      at++;
    }
  }

  private boolean isDigit(int index) {
    char c = charAt(index);
    return c >= '0' && c <= '9';
  }

  private char charAt(int index) {
    return index < text.length ? text[index] : 0;
  }
}
