package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Diagnostics;

/** Picks the reader for a data file by its extension. */
public final class DataFiles {
  private DataFiles() {}

  /** The file as a tree; an empty file is a null. Faults that spoil only a part are reported. */
  public static Node parse(SourceText source, Diagnostics diagnostics) {
    return switch (FileNames.extension(source.file())) {
      case "yaml", "yml" -> YamlReader.read(source, diagnostics);
      case "js", "json5" -> JsLiteralReader.read(source, diagnostics);
      default -> JsonReader.read(source, diagnostics);
    };
  }
}
