package dev.kitsmith.diagnostic;

import java.nio.file.Path;
import java.util.Objects;

/**
 * A range of characters in an input file.
 *
 * <pre>{@code
 * SourceText source = new SourceText(Path.of("color.yaml"), "color:\n  text: red\n");
 * Span value = new Span(source, 15, 18);
 * value.text();     // red
 * value.toString(); // color.yaml:2:9
 * }</pre>
 *
 * @param source the file
 * @param start the offset of the first character in {@link SourceText#text()}
 * @param end the offset just past the last character
 */
public record Span(SourceText source, int start, int end) {
  public Span {
    Objects.checkFromToIndex(start, end, source.text().length());
  }

  public Path file() {
    return source.file();
  }

  /** The line on which the span starts, counted from 1. */
  public int line() {
    return source.lineAt(start);
  }

  /** The column at which the span starts, counted from 1 in Unicode code points. */
  public int column() {
    return source.text().codePointCount(source.startOfLine(line()), start) + 1;
  }

  /** The characters that the span covers. */
  public String text() {
    return source.text().substring(start, end);
  }

  @Override
  public String toString() {
    return file() + ":" + line() + ":" + column();
  }
}
