package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Diagnostics;

/** Picks the reader for a data file by its extension. */
public final class DataFiles {
  private DataFiles() {}

  /**
   * Parses the file into a tree; an empty file gives a null scalar. Errors that affect only a part
   * of it are reported, and others are thrown.
   */
  public static Node parse(SourceText source, Diagnostics diagnostics) {
    return switch (FileNames.extension(source.file())) {
      case "yaml", "yml" -> YamlReader.read(source, diagnostics);
      case "js", "mjs", "cjs", "json5" -> JsLiteralReader.read(source, diagnostics);
      default -> JsonReader.read(source, diagnostics);
    };
  }
}
