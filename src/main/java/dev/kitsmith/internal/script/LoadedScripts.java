package dev.kitsmith.internal.script;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files that a sandbox has loaded. The engine knows no file names, so each file has its own
 * range of line numbers, and a number in a stack trace leads back to the file.
 */
final class LoadedScripts {
  /** Lower numbers belong to code that a script evaluates itself. */
  private static final int FIRST_LINE = 5_000;

  private static final Pattern FRAME = Pattern.compile("<input>:(\\d{1,9})");

  private final NavigableMap<Integer, Script> byFirstLine = new TreeMap<>();
  private final Map<Path, Map<String, Object>> sources = new HashMap<>();
  private int nextLine = FIRST_LINE;

  /** A file as a {@code Source} of {@code modules.js}. */
  Map<String, Object> read(Path file, Inputs inputs, Diagnostics diagnostics) {
    return sources.computeIfAbsent(
        file,
        unused -> {
          SourceText text = inputs.text(file);
          if (FileNames.extension(file).equals("json")) {
            return Json.object(
                "kind", "json", "code", Json.compact(DataFiles.parse(text, diagnostics)));
          }
          Script script = Script.of(text);
          int firstLine = nextLine;
          byFirstLine.put(firstLine, script);
          // One more line holds the end of the function that is put around the file.
          nextLine += text.lineAt(text.text().length()) + 1;
          TextEdits edits = script.edits();
          if (!Packages.holds(file)) {
            new ProgressMarks(script, firstLine, edits).add();
          }
          return new ModuleRewriter(script, firstLine, edits).rewrite();
        });
  }

  /** A driver has no range of its own, so that no error is placed in it. */
  static Map<String, Object> driver(String name, String code) {
    Script script = Script.of(new SourceText(Path.of(name), code));
    return new ModuleRewriter(script, 1, script.edits()).rewrite();
  }

  /** Those that are not from a package, in the order of loading. */
  List<Script> own() {
    return byFirstLine.values().stream()
        .filter(script -> !Packages.holds(script.source().file()))
        .toList();
  }

  @Nullable Span line(int number) {
    Map.Entry<Integer, Script> range = byFirstLine.floorEntry(number);
    return range == null || number >= nextLine
        ? null
        : range.getValue().line(number - range.getKey() + 1);
  }

  /** The lines of a stack trace that are in loaded files, the innermost first. */
  List<Span> frames(String stack) {
    List<Span> frames = new ArrayList<>();
    for (Matcher frame = FRAME.matcher(stack); frame.find(); ) {
      Span line = line(Integer.parseInt(frame.group(1)));
      if (line != null) {
        frames.add(line);
      }
    }
    return frames;
  }
}
