package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

/** Joins scripts. They are text to Kitsmith, and are never run. */
public final class ScriptBundle {
  private ScriptBundle() {}

  /**
   * A semicolon starts each file, so that none continues the statement before it, and the first
   * one's "use strict" does not bind the rest.
   */
  public static String join(List<SourceText> scripts) {
    StringBuilder out = new StringBuilder();
    for (SourceText script : scripts) {
      out.append(out.isEmpty() ? "" : "\n").append(";/* ");
      out.append(FileNames.of(script.file())).append(" */\n");
      out.append(body(script)).append('\n');
    }
    return out.toString();
  }

  /** The same without comments and white space. Each file is minified once for all bundles. */
  public static String joinMinified(List<SourceText> scripts, Inputs inputs) {
    StringBuilder out = new StringBuilder();
    for (SourceText script : scripts) {
      out.append(';').append(minified(script, inputs)).append('\n');
    }
    return out.toString();
  }

  static String minified(SourceText script, Inputs inputs) {
    return inputs.get(new MinifyScript(body(script)));
  }

  private static String body(SourceText script) {
    return withoutFileLevelLines(script.text().replace("\r\n", "\n")).strip();
  }

  /** A first {@code #!} line and a last link to a source map hold only for a file by itself. */
  private static String withoutFileLevelLines(String script) {
    String text = script.startsWith("#!") ? "//" + script : script;
    int link = text.lastIndexOf("\n//# sourceMappingURL=");
    return link >= 0 && text.stripTrailing().lastIndexOf('\n') == link
        ? text.substring(0, link)
        : text;
  }

  private record MinifyScript(String script) implements Query<String> {
    @Override
    public List<?> key() {
      return List.of(script);
    }

    @Override
    public String compute(Inputs inputs, Diagnostics diagnostics) {
      return ScriptMinifier.minify(script);
    }
  }
}
