package dev.kitsmith.diagnostic;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of one input file. Two are equal when their paths and texts are.
 *
 * <pre>{@code
 * SourceText source = new SourceText(Path.of("color.yaml"), "color:\n  text: red\n");
 * source.lineAt(9);      // 2
 * source.startOfLine(2); // 7
 * source.line(2);        // "  text: red"
 * }</pre>
 */
public final class SourceText {
  private final Path file;
  private final String text;

  // Most files never have a position asked of them, so this is filled on first use.
  private volatile int @Nullable [] lineStarts;

  public SourceText(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** The line, counted from 1, that holds the character at {@code offset}. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset of the first character of a line; past the last line, the end of the text. */
  public int startOfLine(int line) {
    int[] starts = lineStarts();
    return line > starts.length ? text.length() : starts[line - 1];
  }

  /** The text of a line, counted from 1, without its line break. */
  public String line(int line) {
    int start = startOfLine(line);
    int end = startOfLine(line + 1);
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return text.substring(start, end);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      int[] found = new int[16];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          found = count < found.length ? found : Arrays.copyOf(found, count * 2);
          found[count++] = i + 1;
        }
      }
      starts = Arrays.copyOf(found, count);
      lineStarts = starts;
    }
    return starts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceText that && file.equals(that.file) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
