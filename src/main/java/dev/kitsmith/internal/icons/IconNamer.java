package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says which icon and density each image of a layer gives. That takes all of them, since {@code 2x}
 * or {@code @4x} may also be part of a name.
 */
final class IconNamer {
  /**
   * An image file.
   *
   * @param root the folder from which its name starts
   * @param folders those that hold the file, from the root down
   */
  private record Found(Path file, Path root, List<Path> folders) {
    /** The path below the root, without the extension and without the folder {@code omitted}. */
    String path(@Nullable Path omitted) {
      StringBuilder path = new StringBuilder();
      for (Path folder : folders) {
        if (!folder.equals(root) && !folder.equals(omitted)) {
          path.append(FileNames.of(folder)).append('/');
        }
      }
      return path.append(FileNames.stem(file)).toString();
    }
  }

  private final List<Found> found = new ArrayList<>();
  private final DensityFolders folders;
  private final Map<List<Path>, List<Path>> descents = new HashMap<>();

  IconNamer(Inputs inputs) {
    this.folders = new DensityFolders(inputs);
  }

  void add(Path file, Path root) {
    Found image = new Found(file, root, descent(root, file.getParent()));
    found.add(image);
    for (Path folder : image.folders()) {
      if (Density.ofFolder(FileNames.of(folder)) != Density.NONE) {
        folders.add(folder, file);
      }
    }
  }

  /** The folders from a root down to one below it. Most files share theirs with many others. */
  private List<Path> descent(Path root, @Nullable Path folder) {
    if (folder == null) {
      return List.of();
    }
    return descents.computeIfAbsent(
        List.of(root, folder),
        unused -> {
          List<Path> steps = new ArrayList<>();
          for (Path up = folder; up != null && up.startsWith(root); up = up.getParent()) {
            steps.add(0, up);
          }
          return steps;
        });
  }

  /** The files in the order in which they were added. */
  List<IconFile> files() {
    Set<Path> confirmed = folders.confirmed();
    List<IconFile> files = new ArrayList<>(found.size());
    for (Found image : found) {
      List<Path> dense = new ArrayList<>(image.folders());
      dense.retainAll(confirmed);
      Path folder = dense.isEmpty() ? null : dense.get(0);
      files.add(new IconFile(image.file(), IconName.parse(image.path(folder)), folder));
    }
    restoreNames(files);
    return files;
  }

  /**
   * Gives a suffix back to the name where it is no density: for {@code zoom@4x.png} in a layer that
   * makes no use of densities, beside {@code zoom@4x@2x.png}, or where it is the whole name.
   */
  private void restoreNames(List<IconFile> files) {
    boolean usesDensities = usesDensities(files);
    Set<String> doubled = new HashSet<>();
    for (int i = 0; i < files.size(); i++) {
      if (files.get(i).name().suffix().equals(IconName.RETINA)) {
        doubled.add(found.get(i).path(null).toLowerCase(Locale.ROOT));
      }
    }
    for (int i = 0; i < files.size(); i++) {
      IconFile file = files.get(i);
      if (file.isPlain()) {
        continue;
      }
      String path = found.get(i).path(null);
      boolean ownPair = doubled.contains(path.toLowerCase(Locale.ROOT) + IconName.RETINA);
      boolean inFolder = file.folder() != null;
      if (file.name().icon().isEmpty() || (!inFolder && (ownPair || !usesDensities))) {
        files.set(
            i,
            new IconFile(
                file.path(), IconName.parse(path, inFolder ? file.name().suffix() : ""), null));
      }
    }
  }

  /** Whether every file states a density, one is at 2x, or an icon has two densities. */
  private static boolean usesDensities(List<IconFile> files) {
    Map<String, Double> densities = new HashMap<>();
    boolean all = true;
    for (IconFile file : files) {
      Double other = densities.put(file.name().icon(), file.density());
      if (file.density() == 2 || (other != null && other != file.density())) {
        return true;
      }
      all &= !file.spelling().isEmpty();
    }
    return all;
  }
}
