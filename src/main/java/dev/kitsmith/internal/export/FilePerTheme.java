package dev.kitsmith.internal.export;

import dev.kitsmith.internal.tokens.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes a format that has no themes of its own once for the tokens, and again for each theme. */
final class FilePerTheme {
  private FilePerTheme() {}

  /** Gives {@code tokens.EXTENSION}, and a {@code theme.NAME.EXTENSION} for each theme. */
  static List<ExportFile> write(
      ExportInput input, String extension, Function<ExportInput, String> format) {
    List<ExportFile> files = new ArrayList<>();
    files.add(new ExportFile("tokens." + extension, format.apply(input)));
    for (Theme theme : input.themes()) {
      String name = "theme." + theme.name() + "." + extension;
      files.add(new ExportFile(name, format.apply(input.in(theme))));
    }
    return files;
  }
}
