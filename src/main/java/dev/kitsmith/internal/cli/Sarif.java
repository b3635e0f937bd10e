package dev.kitsmith.internal.cli;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.pipeline.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Diagnostics in the Static Analysis Results Interchange Format 2.1.0, which code review tools
 * read.
 */
final class Sarif {
  private Sarif() {}

  /** Files are named from {@code folder}, which should be the root of the repository. */
  static Map<String, Object> log(List<Diagnostic> diagnostics, Path folder) {
    List<Object> rules = new ArrayList<>();
    diagnostics.stream()
        .map(Diagnostic::code)
        .distinct()
        .sorted()
        .forEach(code -> rules.add(Json.object("id", code)));
    Map<String, Object> driver =
        Json.object("name", "Kitsmith", "version", Version.current(), "rules", rules);
    Map<String, Object> run =
        Json.object(
            "tool",
            Json.object("driver", driver),
            "columnKind",
            "unicodeCodePoints",
            "results",
            diagnostics.stream().map(each -> result(each, folder)).toList());
    return Json.object(
        "$schema",
        "https://json.schemastore.org/sarif-2.1.0.json",
        "version",
        "2.1.0",
        "runs",
        List.of(run));
  }

  private static Map<String, Object> result(Diagnostic diagnostic, Path folder) {
    StringJoiner text = new StringJoiner("\n").add(diagnostic.message());
    List<Object> related = new ArrayList<>();
    for (Diagnostic.Note note : diagnostic.notes()) {
      text.add(note.message());
      if (note.span() != null) {
        related.add(
            Json.object(
                "id",
                related.size(),
                "physicalLocation",
                location(note.span().file(), note.span(), folder),
                "message",
                message(note.message())));
      }
    }
    Path file = diagnostic.file();
    return Json.object(
        "ruleId",
        diagnostic.code(),
        "level",
        diagnostic.isError() ? "error" : "warning",
        "message",
        message(text.toString()),
        "locations",
        file == null
            ? null
            : List.of(Json.object("physicalLocation", location(file, diagnostic.span(), folder))),
        "relatedLocations",
        related.isEmpty() ? null : related);
  }

  /** Square brackets would start a link. */
  private static Map<String, Object> message(String text) {
    return Json.object("text", text.replace("[", "\\[").replace("]", "\\]"));
  }

  private static Map<String, Object> location(Path file, @Nullable Span span, Path folder) {
    Map<String, Object> region = null;
    if (span != null) {
      Span end = new Span(span.source(), span.end(), span.end());
      region =
          Json.object(
              "startLine",
              span.line(),
              "startColumn",
              span.column(),
              "endLine",
              end.line(),
              "endColumn",
              end.column());
    }
    return Json.object(
        "artifactLocation",
        Json.object("uri", Css.encodePath(FileNames.relative(folder, file))),
        "region",
        region);
  }
}
