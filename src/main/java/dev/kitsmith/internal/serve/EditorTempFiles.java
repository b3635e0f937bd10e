package dev.kitsmith.internal.serve;

import dev.kitsmith.internal.io.FileNames;
import java.nio.file.Path;
import java.util.List;

/**
 * Recognises the temporary files that editors, merges and redirected output leave among the
 * sources.
 */
final class EditorTempFiles {
  private static final List<String> ENDINGS =
      List.of(
          "~",
          ".swp",
          ".swo",
          ".swx",
          ".tmp",
          ".bak",
          ".orig",
          ".log",
          ".crswap",
          "___jb_tmp___",
          "___jb_old___");

  /** Vim makes and removes this file to see whether it may write in a folder. */
  private static final String VIM_PROBE = "4913";

  private EditorTempFiles() {}

  static boolean matches(Path path) {
    String name = FileNames.of(path);
    for (String ending : ENDINGS) {
      if (name.endsWith(ending)) {
        return true;
      }
    }
    return name.equals(VIM_PROBE) || (name.startsWith("#") && name.endsWith("#"));
  }
}
