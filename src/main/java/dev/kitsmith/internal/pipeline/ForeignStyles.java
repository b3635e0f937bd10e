package dev.kitsmith.internal.pipeline;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Warns of built entities whose only styles in a folder are in a language that is not compiled. */
final class ForeignStyles {
  private ForeignStyles() {}

  /**
   * Gives one warning for the whole kit.
   *
   * @param built every file that has a part in a bundle, if only through an import
   */
  static void report(List<LinkedProject> projects, Set<Path> built, Diagnostics diagnostics) {
    SortedSet<Path> unread = new TreeSet<>();
    for (LinkedProject project : projects) {
      Library library = project.design().library();
      for (BundleSelection bundle : project.selected().bundles()) {
        for (Entity entity : bundle.styles().entities()) {
          List<BlockFile> files = library.files(entity);
          for (BlockFile file : files) {
            if (file.isForeignStyle()
                && !built.contains(file.path())
                && !hasStyleBeside(file, files)) {
              unread.add(file.path());
            }
          }
        }
      }
    }
    if (!unread.isEmpty()) {
      diagnostics.add(
          PassedOver.warning(Code.UNBUILT_STYLES, StyleFiles.NOT_COMPILED, List.copyOf(unread))
              .withNote(
                  "its entity is built without these styles; put a .css or .scss file of the same name beside it"));
    }
  }

  private static boolean hasStyleBeside(BlockFile foreign, List<BlockFile> files) {
    for (BlockFile file : files) {
      if (file.tech().isStyle()
          && FileNames.folder(file.path()).equals(FileNames.folder(foreign.path()))) {
        return true;
      }
    }
    return false;
  }
}
