package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stylesheets of one job. libsass rewrites names as paths, relative to one folder or another,
 * so it gets numbered names that can be recognised in any of those forms.
 */
final class Sources {
  private static final String PREFIX = "kitsmith-source-";

  private final SurrogateEscapes escapes;
  private final List<Stylesheet> sheets = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  Sources(SurrogateEscapes escapes) {
    this.escapes = escapes;
  }

  MessagePipe.Source add(Stylesheet sheet) {
    if (numbers.putIfAbsent(sheet.id(), sheets.size()) == null) {
      sheets.add(sheet);
    }
    // libsass counts lines by \n alone.
    String text = sheet.text().replace("\r\n", "\n").replace('\r', '\n');
    boolean indented = sheet.syntax() == Stylesheet.Syntax.INDENTED;
    return new MessagePipe.Source(PREFIX + numbers.get(sheet.id()), escapes.escape(text), indented);
  }

  /** The stylesheet at a path, or null for the snippets that jsass and {@link JsassJob} inject. */
  @Nullable Stylesheet named(String path) {
    int prefix = path.lastIndexOf(PREFIX);
    try {
      int number = prefix < 0 ? -1 : Integer.parseInt(path.substring(prefix + PREFIX.length()));
      return number >= 0 && number < sheets.size() ? sheets.get(number) : null;
    } catch (NumberFormatException snippet) {
      return null;
    }
  }

  /**
   * Converts a libsass position, which counts from 1 and in code points. Column 0 means that
   * libsass gave none, and becomes the first non-blank character of the line.
   */
  Result.@Nullable Frame frame(String path, int line, int column) {
    Stylesheet sheet = named(path);
    if (sheet == null) {
      return null;
    }
    String text = line(sheet, line - 1);
    int offset =
        column == 0
            ? text.length() - text.stripLeading().length()
            : text.offsetByCodePoints(
                0, Math.min(column - 1, text.codePointCount(0, text.length())));
    return new Result.Frame(sheet.id(), Math.max(0, line - 1), offset);
  }

  /** The text of the line that a frame is on. */
  String line(Result.Frame frame) {
    return line(sheets.get(Objects.requireNonNull(numbers.get(frame.source()))), frame.line());
  }

  private static String line(Stylesheet sheet, int index) {
    return sheet.text().lines().skip(Math.max(0, index)).findFirst().orElse("");
  }

  /** Reads libsass's source map, in which no string of interest holds a quote or a bracket. */
  Result.Mappings mappings(String json) {
    List<String> ids = new ArrayList<>();
    String[] quoted = between(json, "\"sources\": [", ']').split("\"", -1);
    for (int i = 1; i < quoted.length; i += 2) {
      // An injected snippet yields no CSS, but needs an entry to keep the indexes right.
      ids.add(Objects.requireNonNullElse(named(quoted[i]), sheets.get(0)).id());
    }
    return new Result.Mappings(ids, between(json, "\"mappings\": \"", '"'));
  }

  private static String between(String json, String opening, char closing) {
    int found = json.indexOf(opening);
    int start = found + opening.length();
    return found < 0 ? "" : json.substring(start, json.indexOf(closing, start));
  }
}
