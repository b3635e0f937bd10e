package dev.kitsmith.internal.inspect;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Json;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place in a file, as the user is shown it.
 *
 * @param line 0 for the whole file
 */
record Place(String file, int line) {
  static Place of(Span span, Function<Path, String> paths) {
    return new Place(paths.apply(span.file()), span.line());
  }

  /** A JSON object of these keys and values, and then of the place if there is one. */
  static Map<String, Object> json(@Nullable Place place, @Nullable Object... keysAndValues) {
    Map<String, Object> object = Json.object(keysAndValues);
    if (place != null) {
      object.putAll(Json.object("file", place.file, "line", place.line == 0 ? null : place.line));
    }
    return object;
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line;
  }
}
