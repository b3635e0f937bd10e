package dev.kitsmith.internal.export;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

/** Custom properties on {@code :root}. */
final class CssFormat {
  private CssFormat() {}

  static List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    CssNode root = input.properties().root(diagnostics);
    return List.of(new ExportFile("tokens.css", Emitter.emit(List.of(root), input.minify())));
  }
}
