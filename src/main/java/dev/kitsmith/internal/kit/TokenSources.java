package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.TokenSets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The token files of one layer.
 *
 * @param files those that load always, or through a resolver or a set order among them
 * @param themes those that load through a theme, by its name
 */
public record TokenSources(List<Path> files, SortedMap<String, List<Path>> themes) {
  private static final String THEMES = "themes";

  /**
   * Finds the token files in some files and folders. What lies in {@code themes/} directly under
   * one of those folders, or under {@code usualFolder}, belongs to a theme.
   */
  public static TokenSources scan(
      List<ListedPath> places, @Nullable Path usualFolder, Inputs inputs) {
    Set<Path> seen = new HashSet<>();
    List<Path> files = new ArrayList<>();
    SortedMap<String, List<Path>> themes = new TreeMap<>();
    for (ListedPath listed : places) {
      Path place = listed.path();
      boolean folder = inputs.isFolder(place);
      for (Path file : folder ? inputs.filesUnder(listed) : List.of(place)) {
        if (!TokenFiles.isTokenFile(file) || !seen.add(file)) {
          continue;
        }
        Path owner =
            usualFolder != null && file.startsWith(usualFolder.resolve(THEMES))
                ? usualFolder
                : place;
        if (file.startsWith(owner.resolve(THEMES)) && !TokenSets.isNamedAsIndex(file)) {
          String theme = themeName(owner.resolve(THEMES).relativize(file));
          themes.computeIfAbsent(theme, name -> new ArrayList<>()).add(file);
        } else {
          files.add(file);
        }
      }
    }
    return new TokenSources(List.copyOf(files), themes);
  }

  /** The themes, without the files that load through a resolver or a set order of {@code sets}. */
  SortedMap<String, List<Path>> themesBeside(TokenSets sets) {
    SortedMap<String, List<Path>> own = new TreeMap<>();
    themes.forEach(
        (name, paths) -> {
          List<Path> kept = new ArrayList<>(paths);
          kept.removeIf(sets::owns);
          if (!kept.isEmpty()) {
            own.put(name, kept);
          }
        });
    return own;
  }

  /** {@code dark.yaml}, {@code dark.tokens.json} and {@code dark/color.yaml} are all "dark". */
  private static String themeName(Path underThemes) {
    String name = underThemes.getName(0).toString();
    return underThemes.getNameCount() > 1 ? name : name.substring(0, name.indexOf('.'));
  }
}
