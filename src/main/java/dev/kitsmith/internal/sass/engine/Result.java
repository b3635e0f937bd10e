package dev.kitsmith.internal.sass.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a job ended. Lines and columns count from 0, and columns in UTF-16 units. */
public sealed interface Result {
  /** It compiled. {@code map} is there if the job asked for one. */
  record Success(String css, @Nullable Mappings map, List<Message> warnings) implements Result {}

  record Failure(Message error, List<Message> warnings) implements Result {}

  /** It took more of this than a job may, and its process was ended. */
  enum Overrun implements Result {
    TIME,
    MEMORY,
    OUTPUT
  }

  /** Those two fields of a source map, with {@code sources} as the ids of stylesheets. */
  record Mappings(List<String> sources, String mappings) {}

  /**
   * Something that Sass said.
   *
   * @param text without a label such as "Error:", an excerpt or a trace
   * @param stack innermost first; it may be empty
   */
  record Message(Kind kind, String text, List<Frame> stack) {
    public enum Kind {
      ERROR,
      WARNING,
      DEPRECATION,
      DEBUG
    }
  }

  /** A place in the stylesheet with the id {@code source}. */
  record Frame(String source, int line, int column) {}
}
