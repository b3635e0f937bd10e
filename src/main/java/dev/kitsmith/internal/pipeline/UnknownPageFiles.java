package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Warns of files in the {@code pages} folders that are neither pages nor of a published kind. */
final class UnknownPageFiles {
  /** These look like pages even where {@code content} lists them as a server's templates. */
  private static final Set<String> PAGE_LIKE = Set.of("htm", "xhtml");

  private UnknownPageFiles() {}

  /**
   * Gives one warning for the whole kit.
   *
   * @param built every file that has a part in a bundle, if only through an import
   */
  static void report(List<LinkedProject> projects, Set<Path> built, Diagnostics diagnostics) {
    SortedSet<Path> files = new TreeSet<>();
    for (LinkedProject project : projects) {
      for (Path file : project.selected().unknownPageFiles()) {
        if (!built.contains(file) && !isTemplate(file, project.design().settings())) {
          files.add(file);
        }
      }
    }
    if (!files.isEmpty()) {
      diagnostics.add(
          PassedOver.warning(
                  Code.UNREAD_FILE,
                  "this kind of file is neither a page nor published beside one",
                  List.copyOf(files))
              .withNote(
                  "a page ends in .html or .bemjson.js; start a name with _ to leave the file out"));
    }
  }

  private static boolean isTemplate(Path file, Settings settings) {
    return settings.content() != null
        && !PAGE_LIKE.contains(FileNames.extension(file))
        && ListedPath.paths(settings.content()).stream().anyMatch(file::startsWith);
  }
}
