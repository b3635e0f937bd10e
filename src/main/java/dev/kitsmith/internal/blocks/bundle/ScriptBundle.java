package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.source.FileNames;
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
      out.append(withoutFileLevelLines(script.text().replace("\r\n", "\n")).strip()).append('\n');
    }
    return out.toString();
  }

  /** A first {@code #!} line and a last link to a source map hold only for a file by itself. */
  private static String withoutFileLevelLines(String script) {
    String text = script.startsWith("#!") ? "//" + script : script;
    int link = text.lastIndexOf("\n//# sourceMappingURL=");
    return link >= 0 && text.stripTrailing().lastIndexOf('\n') == link
        ? text.substring(0, link)
        : text;
  }
}
