package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.io.FileNames;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An image file, and which icon it gives at which density.
 *
 * @param folder the folder that gives it its density, if one does
 */
record IconFile(Path path, IconName name, @Nullable Path folder) {
  double density() {
    return folder == null ? name.density() : Density.ofFolder(FileNames.of(folder));
  }

  /** How the density is spelled: {@code @2x}, {@code 2x/}, {@code 2x/@2x}, or not at all. */
  String spelling() {
    return (folder == null ? "" : FileNames.of(folder) + "/") + name.suffix();
  }

  /** Whether it is named as one of a plain pair, {@code mail.png} or {@code mail@2x.png}. */
  boolean isPlain() {
    return folder == null && (name.suffix().isEmpty() || name.suffix().equals(IconName.RETINA));
  }

  /** Its name in messages, which tells it from the icon's other files. */
  String label() {
    return folder == null ? FileNames.of(path) : FileNames.relative(FileNames.folder(folder), path);
  }

  /** What this icon's file for another density would be called. */
  String labelAt(int density) {
    String stem = FileNames.stem(path);
    String dotExtension = FileNames.of(path).substring(stem.length());
    String suffix =
        density == 1 || (folder != null && name.suffix().isEmpty()) ? "" : "@" + density + "x";
    Path other =
        path.resolveSibling(
            stem.substring(0, stem.length() - IconName.suffixOf(stem).length())
                + suffix
                + dotExtension);
    return folder == null
        ? FileNames.of(other)
        : density + "x/" + FileNames.relative(folder, other);
  }
}
