package dev.kitsmith.internal.icons.minify;

/** Path data as it is written, with no letter, zero or space that a reader can do without. */
final class PathText {
  private final StringBuilder out = new StringBuilder();
  private final int decimals;
  private final long unit;

  /** The command that a further list of numbers would repeat. */
  private char implied;

  private boolean afterFraction;

  /** The numbers to come are in units of the last of these decimals. */
  PathText(int decimals) {
    this.decimals = decimals;
    this.unit = (long) StrictMath.pow(10, decimals);
  }

  /** How many characters {@link #add} would write. */
  int cost(char command, long[] numbers) {
    boolean separate = command == implied;
    boolean fraction = afterFraction;
    int length = separate ? 0 : 1;
    for (long number : numbers) {
      length += (separate && needsSpace(number, fraction) ? 1 : 0) + length(number);
      fraction = number % unit != 0;
      separate = true;
    }
    return length;
  }

  void add(char command, long... numbers) {
    boolean separate = command == implied;
    if (!separate) {
      out.append(command);
    }
    for (long number : numbers) {
      if (separate && needsSpace(number, afterFraction)) {
        out.append(' ');
      }
      append(number);
      separate = true;
    }
    implied =
        switch (command) {
          case 'M' -> 'L';
          case 'm' -> 'l';
          case 'z' -> 0;
          default -> command;
        };
  }

  /** A minus sign starts a number, and so does a second point. */
  private boolean needsSpace(long number, boolean followsFraction) {
    return number == 0 || number >= unit || (number > 0 && !followsFraction);
  }

  private int length(long number) {
    long size = Math.abs(number);
    int length = number <= 0 ? 1 : 0;
    for (long whole = size / unit; whole > 0; whole /= 10) {
      length++;
    }
    long fraction = size % unit;
    if (fraction > 0) {
      for (length += 1 + decimals; fraction % 10 == 0; fraction /= 10) {
        length--;
      }
    }
    return length;
  }

  private void append(long number) {
    long size = Math.abs(number);
    if (number < 0) {
      out.append('-');
    }
    if (size >= unit || size == 0) {
      out.append(size / unit);
    }
    long fraction = size % unit;
    afterFraction = fraction > 0;
    if (afterFraction) {
      out.append('.');
    }
    for (long place = unit / 10; fraction > 0; place /= 10) {
      out.append((char) ('0' + fraction / place));
      fraction %= place;
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
