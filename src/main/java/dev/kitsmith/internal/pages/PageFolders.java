package dev.kitsmith.internal.pages;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the page folders of a project's layers hold together. A later layer replaces a page or a
 * file by its name.
 *
 * @param pages by name, such as {@code docs/intro}
 * @param files what pages may link to, by its path in the folder
 * @param unknown the files that are neither, and are not meant to be left out
 */
public record PageFolders(
    SortedMap<String, Path> pages, SortedMap<String, Path> files, List<Path> unknown) {
  private static final List<String> ENDINGS =
      List.of(".html", ".bemjson.js", ".bemjson.json", ".bemjson.yaml", ".bemjson.yml");

  /** Listed, so that a server's templates or sources that lie among pages are never published. */
  private static final Set<String> PUBLISHED =
      Set.of(
          ("png jpg jpeg gif webp avif svg ico woff woff2 ttf otf mp3 mp4 ogg wav webm vtt "
                  + "css js mjs json webmanifest wasm txt csv pdf")
              .split(" "));

  public static PageFolders scan(List<ListedPath> folders, Inputs inputs, Diagnostics diagnostics) {
    PageFolders all = new PageFolders(new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
    for (ListedPath folder : folders) {
      Map<String, Path> own = new HashMap<>();
      List<Path> files = diagnostics.attempt(() -> inputs.filesUnder(folder)).orElse(List.of());
      for (Path file : EnbOutput.leaveOut(files, diagnostics)) {
        String path = FileNames.relative(folder.path(), file);
        if (isPrivate(path)) {
          continue;
        }
        String name = pageName(path);
        if (name != null) {
          Path rival = own.putIfAbsent(name, file);
          if (rival != null) {
            diagnostics.add(secondSource(name, rival).in(file));
          }
        } else if (PUBLISHED.contains(FileNames.extension(file))) {
          all.files.put(path, file);
        } else if (!PassedOver.isExpected(FileNames.of(file))) {
          all.unknown.add(file);
        }
      }
      all.pages.putAll(own);
    }
    return all;
  }

  /** The files of the pages that are written in BEMJSON. */
  public List<Path> bemjson() {
    return pages.values().stream().filter(file -> !ReadPage.isHtml(file)).toList();
  }

  private static boolean isPrivate(String path) {
    return ("/" + path).contains("/_") || path.contains(".bemdecl.") || path.contains(".deps.");
  }

  private static @Nullable String pageName(String path) {
    for (String ending : ENDINGS) {
      int start = path.length() - ending.length();
      if (path.regionMatches(true, start, ending, 0, ending.length())) {
        return path.substring(0, start);
      }
    }
    return null;
  }

  private static Diagnostic secondSource(String name, Path first) {
    return Code.PAGE_CLASH
        .error("the page " + name + " is also written in " + FileNames.of(first))
        .withNote("remove or rename one of them");
  }
}
