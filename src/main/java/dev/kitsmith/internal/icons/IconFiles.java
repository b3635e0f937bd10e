package dev.kitsmith.internal.icons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files of one variant of an icon, its plain or its inverted one.
 *
 * @param all at least one, each of its own density, the lowest first
 * @param usable those that have the density of a sheet; without any, the densest
 * @param denseOnly whether their layer has no 1x file at all, so that none is missed
 */
record IconFiles(
    String icon, boolean inverted, List<IconFile> all, List<IconFile> usable, boolean denseOnly) {
  static final int MOST_SHEETS = 3;

  static IconFiles of(String icon, boolean inverted, List<IconFile> all, boolean denseOnly) {
    List<IconFile> usable = new ArrayList<>(MOST_SHEETS);
    for (IconFile file : all) {
      double density = file.density();
      if (density == (int) density && density <= MOST_SHEETS) {
        usable.add(file);
      }
    }
    return new IconFiles(
        icon,
        inverted,
        all,
        usable.isEmpty() ? List.of(all.get(all.size() - 1)) : usable,
        denseOnly);
  }

  @Nullable IconFile at(int density) {
    for (IconFile file : all) {
      if (file.density() == density) {
        return file;
      }
    }
    return null;
  }

  /** The file that gives the icon its size: the 1x one, if there is one. */
  IconFile first() {
    return usable().get(0);
  }

  /** The paths of the {@link #usable} files. */
  List<Path> paths() {
    List<Path> paths = new ArrayList<>(MOST_SHEETS);
    for (IconFile file : usable()) {
      paths.add(file.path());
    }
    return paths;
  }

  /** The variant in words, for messages. */
  String describe() {
    return (inverted ? "inverted icon '" : "icon '") + icon + "'";
  }
}
