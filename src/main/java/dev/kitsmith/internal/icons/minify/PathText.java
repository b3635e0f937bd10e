package dev.kitsmith.internal.icons.minify;

/** Path data as it is written, with no letter, zero or space that a reader can do without. */
final class PathText {
  private final StringBuilder out = new StringBuilder();
  private final int decimals;
  private final int unit;

  /** The command that a further list of numbers would repeat. */
  private char implied;

  private boolean afterFraction;

  /** The numbers to come are in units of the last of these decimals. */
  PathText(int decimals) {
    this.decimals = decimals;
    this.unit = Precision.powerOfTen(decimals);
  }

  /** How many characters {@link #add} would write. */
  int cost(char command, int[] numbers) {
    boolean separate = command == implied;
    boolean fraction = afterFraction;
    int length = separate ? 0 : 1;
    for (int number : numbers) {
      length += (separate && needsSpace(number, fraction) ? 1 : 0) + length(number);
      fraction = number % unit != 0;
      separate = true;
    }
    return length;
  }

  void add(char command, int... numbers) {
    boolean separate = command == implied;
    if (!separate) {
      out.append(command);
    }
    for (int number : numbers) {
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
  private boolean needsSpace(int number, boolean followsFraction) {
    return number == 0 || number >= unit || (number > 0 && !followsFraction);
  }

  private int length(int number) {
    int size = Math.abs(number);
    int length = number <= 0 ? 1 : 0;
    for (long place = unit; place <= size; place *= 10) {
      length++;
    }
    int fraction = size % unit;
    if (fraction > 0) {
      for (length += 1 + decimals; fraction % 10 == 0; fraction /= 10) {
        length--;
      }
    }
    return length;
  }

  private void append(int number) {
    int size = Math.abs(number);
    if (number < 0) {
      out.append('-');
    }
    if (size >= unit || size == 0) {
      out.append(size / unit);
    }
    int fraction = size % unit;
    afterFraction = fraction > 0;
    if (afterFraction) {
      out.append('.');
    }
    for (int place = unit / 10; fraction > 0; place /= 10) {
      out.append((char) ('0' + fraction / place));
      fraction %= place;
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
