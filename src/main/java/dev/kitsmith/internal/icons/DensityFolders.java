package dev.kitsmith.internal.icons;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Tells which folders named like {@code 1x} and {@code 2x} hold one set of icons at several
 * densities. Any other such folder, say of playback speeds, is part of its icons' names.
 */
final class DensityFolders {
  /** For each folder that is named as a density, its files by the variant that each would give. */
  private final Map<Path, Map<String, Path>> contents = new HashMap<>();

  /** The folders whose files state densities of their own. */
  private final Set<Path> mixed = new HashSet<>();

  private final Inputs inputs;

  DensityFolders(Inputs inputs) {
    this.inputs = inputs;
  }

  /** Takes note of a file that lies at any depth in a folder that is named as a density. */
  void add(Path folder, Path file) {
    String below = FileNames.relative(folder, FileNames.folder(file));
    IconName name = IconName.parse(below + "/" + FileNames.stem(file));
    Path twin =
        contents
            .computeIfAbsent(folder, unused -> new TreeMap<>())
            .putIfAbsent(name.icon() + (name.inverted() ? IconName.INVERTED : ""), file);
    boolean paired = twin != null && !IconName.suffixOf(FileNames.stem(twin)).equals(name.suffix());
    if (paired || (!name.suffix().isEmpty() && name.density() != densityOf(folder))) {
      mixed.add(folder);
    }
  }

  /** The folders that have a neighbour with the same icons at another density. */
  Set<Path> confirmed() {
    Map<Path, List<Path>> byParent = new HashMap<>();
    for (Path folder : contents.keySet()) {
      if (!mixed.contains(folder)) {
        byParent.computeIfAbsent(FileNames.folder(folder), unused -> new ArrayList<>()).add(folder);
      }
    }
    Set<Path> confirmed = new HashSet<>();
    for (List<Path> neighbours : byParent.values()) {
      for (Path low : neighbours) {
        for (Path high : neighbours) {
          if (densityOf(low) < densityOf(high) && holdOneSet(low, high)) {
            confirmed.add(low);
            confirmed.add(high);
          }
        }
      }
    }
    return confirmed;
  }

  /** An export may lack some files, so most of the smaller folder's names are enough. */
  private boolean holdOneSet(Path low, Path high) {
    Map<String, Path> small = requireNonNull(contents.get(low));
    Map<String, Path> large = requireNonNull(contents.get(high));
    int shared = 0;
    boolean grows = false;
    for (Map.Entry<String, Path> icon : small.entrySet()) {
      Path larger = large.get(icon.getKey());
      if (larger != null) {
        shared++;
        grows = grows || BuiltinImaging.isLarger(larger, icon.getValue(), inputs).orElse(true);
      }
    }
    return grows && 2 * shared > Math.min(small.size(), large.size());
  }

  private static double densityOf(Path folder) {
    return Density.ofFolder(FileNames.of(folder));
  }
}
