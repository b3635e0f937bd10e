package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reports the paths that one layer defines twice. Files that mostly define the same paths, such as
 * {@code light.json} and {@code dark.json}, are meant as themes, and get one message in all.
 */
final class DuplicateTokens {
  private static final int MOST_FILES_NAMED = 6;

  private record Duplicate(Definition first, Definition again) {}

  /** By the file of the first definition and that of the other. */
  private final Map<List<Path>, List<Duplicate>> byFiles = new LinkedHashMap<>();

  void add(Definition first, Definition again) {
    byFiles
        .computeIfAbsent(List.of(file(first), file(again)), files -> new ArrayList<>())
        .add(new Duplicate(first, again));
  }

  void report(List<Definition> all, Diagnostics diagnostics) {
    if (byFiles.isEmpty()) {
      return;
    }
    Map<Path, Integer> sizes = new HashMap<>();
    all.forEach(definition -> sizes.merge(file(definition), 1, Integer::sum));
    Set<Path> alternatives = new HashSet<>();
    byFiles.forEach(
        (files, shared) -> {
          int smaller =
              Math.min(sizes.getOrDefault(files.get(0), 0), sizes.getOrDefault(files.get(1), 0));
          if (!files.get(0).equals(files.get(1))
              && (shared.size() > 3 || shared.size() * 2 > smaller)) {
            alternatives.addAll(files);
          }
        });
    List<Duplicate> sideBySide = new ArrayList<>();
    byFiles.forEach(
        (files, shared) -> {
          if (!files.get(0).equals(files.get(1)) && alternatives.containsAll(files)) {
            sideBySide.addAll(shared);
          } else {
            shared.forEach(each -> diagnostics.add(error(each, "")));
          }
        });
    if (!sideBySide.isEmpty()) {
      diagnostics.add(asThemes(sideBySide));
    }
  }

  private static Diagnostic error(Duplicate duplicate, String others) {
    return Code.DUPLICATE_TOKEN
        .error(duplicate.again().name() + " is defined twice in one layer" + others)
        .at(duplicate.again().path().span())
        .withNote("it is first defined here", duplicate.first().path().span());
  }

  private static Diagnostic asThemes(List<Duplicate> duplicates) {
    Set<String> files = new LinkedHashSet<>();
    Set<String> names = new HashSet<>();
    for (Duplicate each : duplicates) {
      files.add(shortName(file(each.first())));
      files.add(shortName(file(each.again())));
      names.add(each.again().name());
    }
    Duplicate sample = duplicates.get(0);
    int more = names.size() - 1;
    String others =
        more == 0 ? "" : more == 1 ? ", as is 1 more path" : ", as are " + more + " more paths";
    String listed =
        String.join(", ", files.stream().limit(MOST_FILES_NAMED).toList())
            + (files.size() > MOST_FILES_NAMED
                ? " and " + (files.size() - MOST_FILES_NAMED) + " more"
                : "");
    return error(sample, others)
        .withNote("these files define the same paths: " + listed)
        .withNote(
            "if they are themes, say so in kitsmith.yaml for all but the default one: "
                + setting(file(sample.first()), file(sample.again())))
        .withNote(
            "the tokens command takes them one at a time, or as separate arguments of which the later override");
  }

  /** The setting that makes a theme of the one of two files that looks less like the default. */
  private static String setting(Path first, Path again) {
    boolean firstIsTheme =
        shortName(again).matches("(?i).*(light|default).*")
            || shortName(first).matches("(?i).*dark.*");
    Path theme = firstIsTheme ? first : again;
    Path other = firstIsTheme ? again : first;
    boolean inOwnFolder = FileNames.of(theme).equals(FileNames.of(other));
    Path place = inOwnFolder ? FileNames.folder(theme) : theme;
    List<String> words = new ArrayList<>(List.of(Names.kebab(FileNames.of(place)).split("-", -1)));
    words.removeAll(List.of(Names.kebab(FileNames.of(other)).split("-", -1)));
    return "themes: {"
        + (words.isEmpty() ? "NAME" : String.join("-", words))
        + ": {tokens: ["
        + shortName(place)
        + "]}}";
  }

  /** The path from the nearest folder called {@code tokens}, or else from the file's own folder. */
  private static String shortName(Path file) {
    int start = file.getNameCount() - 2;
    while (start >= 0 && !file.getName(start).toString().equals("tokens")) {
      start--;
    }
    return file.subpath(
            start < 0 ? Math.max(0, file.getNameCount() - 2) : start, file.getNameCount())
        .toString()
        .replace('\\', '/');
  }

  private static Path file(Definition definition) {
    return definition.path().span().file();
  }
}
