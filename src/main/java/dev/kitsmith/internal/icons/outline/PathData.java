package dev.kitsmith.internal.icons.outline;

import org.jspecify.annotations.Nullable;

/** Reads the {@code d} of a path. Like a browser, it keeps what comes before a mistake. */
public final class PathData {
  private static final String COMMANDS = "MLHVCSQTAZ";
  private static final int[] OPERANDS = {2, 2, 1, 1, 6, 4, 4, 2, 7, 0};
  private static final int EXCERPT = 12;

  private final Numbers in;
  private final PathSink pen;
  private final double[] operands = new double[7];
  private char previous;
  private double controlX;
  private double controlY;

  private PathData(String data, PathSink pen) {
    this.in = new Numbers(data);
    this.pen = pen;
  }

  /** Draws {@code data}, and returns what is wrong with it, if anything. */
  public static @Nullable String draw(String data, PathSink pen) {
    PathData reader = new PathData(data, pen);
    String expected = reader.commands();
    if (expected == null) {
      return null;
    }
    int at = reader.in.position();
    String found = data.substring(at, Math.min(data.length(), at + EXCERPT));
    return "expected "
        + expected
        + (found.isEmpty() ? " at its end" : " at character " + (at + 1) + " (\"" + found + "\")");
  }

  private @Nullable String commands() {
    char command = 0;
    while (!in.atEnd()) {
      char next = in.peek();
      if (command == 0 && upper(next) != 'M') {
        return "M";
      } else if (COMMANDS.indexOf(upper(next)) >= 0) {
        in.take(next);
        command = next;
      } else if (Character.isLetter(next) || previous == 'Z') {
        return "a command";
      } else if (previous == 'M') {
        command = command == 'M' ? 'L' : 'l';
      }
      String expected = readOperands(upper(command));
      if (expected != null) {
        return expected;
      }
      boolean relative = command >= 'a';
      previous = run(upper(command), relative ? pen.x() : 0, relative ? pen.y() : 0);
    }
    return null;
  }

  private @Nullable String readOperands(char command) {
    int count = OPERANDS[COMMANDS.indexOf(command)];
    for (int i = 0; i < count; i++) {
      boolean flag = command == 'A' && (i == 3 || i == 4);
      operands[i] = flag ? in.flag() : in.next();
      if (Double.isNaN(operands[i])) {
        return flag ? "0 or 1" : "a number";
      }
    }
    return null;
  }

  /** Runs a command whose coordinates count from {@code x, y}, and returns it. */
  private char run(char command, double x, double y) {
    double[] n = operands;
    boolean smooth =
        command == 'S' ? previous == 'C' || previous == 'S' : previous == 'Q' || previous == 'T';
    double mirrorX = smooth ? 2 * pen.x() - controlX : pen.x();
    double mirrorY = smooth ? 2 * pen.y() - controlY : pen.y();
    switch (command) {
      case 'M' -> pen.move(x + n[0], y + n[1]);
      case 'L' -> pen.line(x + n[0], y + n[1]);
      case 'H' -> pen.line(x + n[0], pen.y());
      case 'V' -> pen.line(pen.x(), y + n[0]);
      case 'C' -> cubic(x + n[0], y + n[1], x + n[2], y + n[3], x + n[4], y + n[5]);
      case 'S' -> cubic(mirrorX, mirrorY, x + n[0], y + n[1], x + n[2], y + n[3]);
      case 'Q' -> quadratic(x + n[0], y + n[1], x + n[2], y + n[3]);
      case 'T' -> quadratic(mirrorX, mirrorY, x + n[0], y + n[1]);
      case 'A' -> pen.arc(new Arc(n[0], n[1], n[2], n[3] == 1, n[4] == 1), x + n[5], y + n[6]);
      default -> pen.close();
    }
    return command;
  }

  private void cubic(double x1, double y1, double x2, double y2, double x, double y) {
    pen.cubic(x1, y1, x2, y2, x, y);
    controlX = x2;
    controlY = y2;
  }

  private void quadratic(double x1, double y1, double x, double y) {
    pen.quadratic(x1, y1, x, y);
    controlX = x1;
    controlY = y1;
  }

  private static char upper(char c) {
    return c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c;
  }
}
