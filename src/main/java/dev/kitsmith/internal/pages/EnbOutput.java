package dev.kitsmith.internal.pages;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that the build tool ENB writes beside a BEMJSON page. */
final class EnbOutput {
  private static final String PAGE = ".bemjson.js";
  private static final Set<String> EXTENSIONS = Set.of("css", "html", "js");

  private EnbOutput() {}

  /** The files of a page folder without those, which would clash with the page's own output. */
  static List<Path> leaveOut(List<Path> files, Diagnostics diagnostics) {
    Set<Path> all = new HashSet<>(files);
    List<Path> kept = new ArrayList<>();
    List<Path> written = new ArrayList<>();
    for (Path file : files) {
      (isWritten(file, all) ? written : kept).add(file);
    }
    if (!written.isEmpty()) {
      diagnostics.add(
          PassedOver.warning(Code.UNREAD_FILE, "ENB's output is not a source", written)
              .withNote("`npx enb make clean` removes it"));
    }
    return kept;
  }

  /** ENB names all that it writes after the page, and that includes its HTML and dependencies. */
  private static boolean isWritten(Path file, Set<Path> all) {
    String name = FileNames.of(file);
    String page = name.substring(0, Math.max(0, name.indexOf('.')));
    return !name.endsWith(PAGE)
        && EXTENSIONS.contains(FileNames.extension(file))
        && all.contains(file.resolveSibling(page + PAGE))
        && all.contains(file.resolveSibling(page + ".html"))
        && all.contains(file.resolveSibling(page + ".deps.js"));
  }
}
