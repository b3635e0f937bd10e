package dev.kitsmith.internal.icons.glyphs;

import dev.kitsmith.internal.icons.IconName;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The SVG files of one or more layers, by the name of their icon. */
public record GlyphFiles(SortedMap<String, Path> byName) {
  public static final GlyphFiles EMPTY = new GlyphFiles(Collections.emptySortedMap());

  /** The icons of one layer. Files in a folder are named by their path below it. */
  public static GlyphFiles scan(
      List<ListedPath> foldersOrFiles, Inputs inputs, Diagnostics diagnostics) {
    SortedMap<String, Path> found = new TreeMap<>();
    for (ListedPath listed : foldersOrFiles) {
      Path place = listed.path();
      diagnostics.guard(
          () -> {
            boolean folder = inputs.isFolder(place);
            Map<Path, String> subfolders = new HashMap<>();
            for (Path file : folder ? inputs.filesUnder(listed) : List.of(place)) {
              if (FileNames.extension(file).equals("svg")) {
                String below =
                    folder
                        ? subfolders.computeIfAbsent(
                            FileNames.folder(file), own -> FileNames.relative(place, own))
                        : "";
                diagnostics.guard(
                    () -> add(IconName.slugOf(below + "/" + FileNames.stem(file)), file, found));
              }
            }
          });
    }
    return new GlyphFiles(found);
  }

  private static void add(String name, Path file, Map<String, Path> found) {
    if (name.isEmpty()) {
      throw new Fault(IconName.nameless(file));
    }
    Path earlier = found.putIfAbsent(name, file);
    if (earlier != null && !earlier.normalize().equals(file.normalize())) {
      throw new Fault(IconName.duplicate(name, file, earlier));
    }
  }

  public GlyphFiles overriddenBy(GlyphFiles later) {
    if (byName.isEmpty() || later.byName.isEmpty()) {
      return byName.isEmpty() ? later : this;
    }
    SortedMap<String, Path> merged = new TreeMap<>(byName);
    merged.putAll(later.byName);
    return new GlyphFiles(merged);
  }
}
