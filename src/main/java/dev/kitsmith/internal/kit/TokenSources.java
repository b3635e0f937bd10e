package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.script.DataScripts;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.SetOptions;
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
 * @param listed those that {@code themes.NAME.tokens} lists, item by item, by the name of the theme
 * @param unread those among them that are in no format of tokens, but look meant as such
 */
public record TokenSources(
    List<Path> files,
    SortedMap<String, List<Path>> themes,
    SortedMap<String, List<List<Path>>> listed,
    List<Path> unread) {
  private static final String THEMES = "themes";

  /** Formats in which other tools keep tokens. */
  private static final Set<String> OTHER_FORMATS =
      Set.of("toml", "xml", "ini", "properties", "csv", "hjson", "ts", "mts");

  /**
   * Finds the token files in some files and folders. What lies in {@code themes/} directly under
   * one of those folders, or under {@code usualFolder}, belongs to a theme.
   */
  public static TokenSources scan(
      List<ListedPath> places, @Nullable Path usualFolder, Inputs inputs, Diagnostics diagnostics) {
    Set<Path> seen = new HashSet<>();
    List<Path> files = new ArrayList<>();
    List<Path> unread = new ArrayList<>();
    SortedMap<String, List<Path>> themes = new TreeMap<>();
    for (ListedPath named : places) {
      Path place = named.path();
      boolean folder = inputs.isFolder(place);
      for (Path file : folder ? inputs.filesUnder(named) : List.of(place)) {
        if (looksMeantAsTokens(file) && seen.add(file)) {
          unread.add(file);
        }
        if (!(TokenFiles.isTokenFile(file) || TokenModules.isCandidate(file, place))
            || !seen.add(file)) {
          continue;
        }
        Path owner =
            usualFolder != null && file.startsWith(usualFolder.resolve(THEMES))
                ? usualFolder
                : place;
        if (file.startsWith(owner.resolve(THEMES)) && !TokenSets.isNamedAsIndex(file)) {
          String theme = FileNames.composed(themeName(owner.resolve(THEMES).relativize(file)));
          themes.computeIfAbsent(theme, name -> new ArrayList<>()).add(file);
        } else {
          files.add(file);
        }
      }
    }
    themes.replaceAll((name, paths) -> TokenModules.sift(paths, inputs, diagnostics));
    themes.values().removeIf(List::isEmpty);
    return new TokenSources(
        TokenModules.sift(files, inputs, diagnostics),
        themes,
        new TreeMap<>(),
        List.copyOf(unread));
  }

  /** Reads the files that belong to no theme of the kit. */
  TokenSets read(
      SetOptions.Written sets,
      Set<String> defaults,
      TokenFiles reader,
      Inputs inputs,
      Diagnostics diagnostics) {
    Set<Path> taken = new HashSet<>(listedFiles());
    files.forEach(taken::remove);
    return TokenSets.read(
        files, new SetOptions(sets, taken, defaults), reader, inputs, diagnostics);
  }

  /** The files that the themes list. */
  List<Path> listedFiles() {
    return listed.values().stream().flatMap(List::stream).flatMap(List::stream).toList();
  }

  /**
   * Such as {@code color.toml}, {@code color.scss}, {@code color.ymal} or {@code color.yaml.txt}.
   */
  private static boolean looksMeantAsTokens(Path file) {
    if (TokenFiles.isTokenFile(file)
        || DataScripts.isScript(file)
        || FileNames.of(file).matches(".*\\.d\\.m?ts")
        || PassedOver.isExpected(FileNames.of(file))) {
      return false;
    }
    String extension = FileNames.extension(file);
    return OTHER_FORMATS.contains(extension)
        || extension.isEmpty()
        || StyleFiles.isStyle(file)
        || StyleFiles.isForeign(file)
        || (extension.equals("txt")
            && TokenFiles.isTokenFile(file.resolveSibling(FileNames.stem(file))))
        || Spelling.nearest(extension, List.of("yaml", "json")).isPresent();
  }

  /** Gives one warning for the {@link #unread} files of any number of layers. */
  public static void reportUnread(List<Path> files, Diagnostics diagnostics) {
    if (!files.isEmpty()) {
      diagnostics.add(
          PassedOver.warning(Code.UNREAD_FILE, "tokens are not read from this kind of file", files)
              .withNote(
                  "write it as .yaml, .json or .js, or start its name with _ to leave it out"));
    }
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
