package dev.kitsmith.internal.sass.engine;

/**
 * Text for an engine, without a byte-order mark.
 *
 * @param id an absolute ASCII URL without spaces, such as {@code kitsmith:/3}, by which frames and
 *     source maps name it; within a job, one id always has the same text
 */
public record Stylesheet(String id, String text, Syntax syntax) {
  public enum Syntax {
    SCSS,
    INDENTED,
    CSS
  }
}
