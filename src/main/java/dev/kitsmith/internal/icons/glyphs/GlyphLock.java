package dev.kitsmith.internal.icons.glyphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Typography;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;

/**
 * The code point of every glyph that a kit has ever had. An entry outlives its icon, so that a page
 * with an old stylesheet never shows another icon in its place.
 */
public final class GlyphLock {
  public static final String FILE = "glyphs.lock.yaml";

  private static final String VERSION = "1";
  private static final String HEADER =
      """
      # Kitsmith keeps each icon's code point here. Commit this file.
      version: 1
      glyphs:
      """;

  /** Unicode's three private use areas, each as its first and last code point. */
  private static final int[][] AREAS = {{0xE000, 0xF8FF}, {0xF0000, 0xFFFFD}, {0x100000, 0x10FFFD}};

  private final Path file;
  private final Map<String, Integer> points = new HashMap<>();
  private final SortedMap<Integer, String> names = new TreeMap<>();
  private boolean grown;

  private GlyphLock(Path file) {
    this.file = file;
  }

  /**
   * The lock in a folder, with a code point for each name that it lacks: the one that an extended
   * kit gives the name if that is free here, and else the lowest that is free everywhere.
   */
  public static GlyphLock covering(
      SortedSet<String> wanted,
      Path folder,
      List<Path> extended,
      Inputs inputs,
      Diagnostics diagnostics) {
    GlyphLock lock = read(folder, inputs, diagnostics);
    Set<Integer> reserved = new HashSet<>();
    for (Path base : extended) {
      GlyphLock inherited = read(base, inputs, diagnostics);
      reserved.addAll(inherited.names.keySet());
      inherited.names.forEach(
          (point, name) -> {
            if (wanted.contains(name)
                && !lock.points.containsKey(name)
                && !lock.names.containsKey(point)) {
              lock.add(name, point);
            }
          });
    }
    int point = AREAS[0][0];
    for (String name : wanted) {
      if (!lock.points.containsKey(name)) {
        while (lock.names.containsKey(point) || reserved.contains(point)) {
          point = lock.after(point);
        }
        lock.add(name, point);
      }
    }
    return lock;
  }

  public int codePoint(String name) {
    return requireNonNull(points.get(name), name);
  }

  /** The file with its new text if entries were added; else nothing, and the file is left alone. */
  public Map<Path, byte[]> changes() {
    if (!grown) {
      return Map.of();
    }
    StringBuilder yaml = new StringBuilder(HEADER);
    names.forEach(
        (point, name) -> yaml.append("  " + Json.compact(name) + ": " + spell(point) + "\n"));
    return Map.of(file, yaml.toString().getBytes(UTF_8));
  }

  private void add(String name, int point) {
    points.put(name, point);
    names.put(point, name);
    grown = true;
  }

  private int after(int point) {
    for (int[] area : AREAS) {
      if (point < area[1]) {
        return Math.max(point + 1, area[0]);
      }
    }
    throw new Fault(
        Limits.exceeded("the number of glyphs", "Unicode's private use areas").in(file));
  }

  private static GlyphLock read(Path folder, Inputs inputs, Diagnostics diagnostics) {
    GlyphLock lock = new GlyphLock(folder.resolve(FILE));
    if (inputs.isFile(lock.file)) {
      diagnostics.guard(
          () ->
              lock.read(
                  DataFiles.parse(inputs.text(lock.file), diagnostics).asMapping(), diagnostics));
    }
    return lock;
  }

  private void read(Node.Mapping root, Diagnostics diagnostics) {
    if (!root.read("version", Node::asText, VERSION).equals(VERSION)) {
      throw new Fault(
          Code.NEWER_FORMAT, "a newer Kitsmith wrote this file", root.require("version").span());
    }
    List<Node.Entry> entries =
        root.allowOnly(List.of("version", "glyphs"), diagnostics)
            .section("glyphs", diagnostics)
            .entries();
    // Kitsmith never writes a lock without an entry.
    if (entries.isEmpty()) {
      diagnostics.add(
          Code.EMPTY_LOCK
              .warning("this lock lists no glyphs, so their code points are given afresh")
              .in(file)
              .withNote(
                  "a page with an older stylesheet may show the wrong icons; restore the file from version control"));
    }
    Map<Integer, Span> places = new HashMap<>();
    for (Node.Entry entry : entries) {
      diagnostics.guard(() -> read(entry, places));
    }
  }

  private void read(Node.Entry entry, Map<Integer, Span> places) {
    if (Typography.isOdd(entry.key())) {
      Diagnostic error = Code.ICON_NAME.error("no icon can have this name").at(entry.keySpan());
      throw new Fault(Typography.explain(error, entry.key()));
    }
    int point = parse(entry.value());
    Span first = places.putIfAbsent(point, entry.keySpan());
    if (first != null) {
      throw new Fault(
          Code.DUPLICATE_CODE_POINT
              .error("two glyphs have the code point " + spell(point))
              .at(entry.keySpan())
              .withNote(
                  "this is the other; delete the line of the one that is not yet in use", first));
    }
    points.put(entry.key(), point);
    names.put(point, entry.key());
  }

  private static int parse(Node node) {
    String text = node.asText().strip();
    String digits = text.regionMatches(true, 0, "U+", 0, 2) ? text.substring(2) : "";
    if (digits.length() >= 4
        && digits.length() <= 6
        && digits.chars().allMatch(HexFormat::isHexDigit)) {
      int point = HexFormat.fromHexDigits(digits);
      for (int[] area : AREAS) {
        if (point >= area[0] && point <= area[1]) {
          return point;
        }
      }
    }
    throw node.expected("a private use code point such as U+E000");
  }

  private static String spell(int point) {
    return "U+" + Integer.toHexString(point).toUpperCase(Locale.ROOT);
  }
}
