package dev.kitsmith.internal.css;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects where each piece of a stylesheet came from, and writes that as an ECMA-426 map. */
public final class SourceMap {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private final Map<Path, Integer> indexes = new HashMap<>();
  private final List<SourceText> sources = new ArrayList<>();
  private final StringBuilder mappings = new StringBuilder();

  // Each field of a segment is written as its distance from the one before.
  private int scanned;
  private int lineStart;
  private int column;
  private int source;
  private int sourceLine;
  private int sourceColumn;

  /** Notes that what is appended to {@code css} next comes from {@code origin}, or from nowhere. */
  void mark(StringBuilder css, @Nullable Span origin) {
    for (; scanned < css.length(); scanned++) {
      if (css.charAt(scanned) == '\n') {
        mappings.append(';');
        lineStart = scanned + 1;
        column = 0;
      }
    }
    if (!mappings.isEmpty() && mappings.charAt(mappings.length() - 1) != ';') {
      mappings.append(',');
    }
    column = step(column, css.length() - lineStart);
    if (origin != null) {
      if (indexes.putIfAbsent(origin.file(), sources.size()) == null) {
        sources.add(origin.source());
      }
      int line = origin.line();
      source = step(source, requireNonNull(indexes.get(origin.file())));
      sourceLine = step(sourceLine, line - 1);
      sourceColumn = step(sourceColumn, origin.start() - origin.source().startOfLine(line));
    }
  }

  /** Moves everything one line down. */
  void insertFirstLine() {
    mappings.insert(0, ';');
  }

  /** Appends a distance in base-64 VLQ: the sign in the lowest bit, then five bits a digit. */
  private int step(int from, int to) {
    int rest = Math.abs(to - from) << 1 | (to < from ? 1 : 0);
    do {
      mappings.append(DIGITS.charAt((rest & 31) | (rest > 31 ? 32 : 0)));
      rest >>>= 5;
    } while (rest > 0);
    return to;
  }

  /** The map, for a file in {@code folder}. It holds the sources, so it works wherever it is. */
  public String json(Path folder) {
    List<String> urls = new ArrayList<>();
    List<String> contents = new ArrayList<>();
    for (SourceText each : sources) {
      urls.add(Css.encodePath(FileNames.relative(folder, each.file())));
      contents.add(each.text());
    }
    Map<String, Object> map =
        Json.object("version", 3, "sources", urls, "sourcesContent", contents);
    map.putAll(Json.object("names", List.of(), "mappings", mappings.toString()));
    return Json.compact(map) + "\n";
  }

  /** The comment that ends a stylesheet and names its map. */
  public static String link(String mapName) {
    return "\n/*# sourceMappingURL=" + Css.encodePath(mapName) + " */\n";
  }
}
