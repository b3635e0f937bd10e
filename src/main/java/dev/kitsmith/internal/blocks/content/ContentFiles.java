package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds and decodes a site's files, which are in whatever state the site keeps them. */
final class ContentFiles {
  /** Passed over unopened, since some are larger than any text may be. */
  private static final Set<String> NOT_TEMPLATES =
      Set.of(
          ("png jpg jpeg gif webp avif ico psd woff woff2 ttf otf eot mp3 mp4 mov ogg wav webm "
                  + "pdf zip gz br tar jar war class wasm map")
              .split(" "));

  private final List<Path> excluded;
  private final Inputs inputs;

  ContentFiles(List<Path> excluded, Inputs inputs) {
    this.excluded = excluded;
    this.inputs = inputs;
  }

  /** The file itself, or the likely templates under a folder. */
  List<Path> at(ListedPath listed) {
    Path place = listed.path();
    if (!inputs.isFolder(place)) {
      return isExcluded(place) ? List.of() : List.of(place);
    }
    List<Path> files = new ArrayList<>();
    collect(listed, place, new HashSet<>(), files);
    return files;
  }

  private void collect(ListedPath root, Path folder, Set<Path> visited, List<Path> files) {
    if (isExcluded(folder) || !visited.add(inputs.realPath(folder))) {
      return;
    }
    for (Path child : inputs.children(folder)) {
      if (root.excludes(child) || isExcluded(child)) {
        continue;
      }
      if (inputs.isFolder(child)) {
        if (!FileNames.of(child).equals("node_modules")) {
          collect(root, child, visited, files);
        }
      } else if (inputs.isFile(child) && !NOT_TEMPLATES.contains(FileNames.extension(child))) {
        files.add(child);
      }
    }
  }

  private boolean isExcluded(Path path) {
    return excluded.stream().anyMatch(path::startsWith);
  }

  /** The file's text; nothing for a binary file. */
  static Optional<SourceText> text(Path file, Inputs inputs) {
    SourceText source = decode(file, inputs);
    return source.text().indexOf('\0') < 0 ? Optional.of(source) : Optional.empty();
  }

  /** Older JSP and PHP files are often in a code page. Class names read the same in them all. */
  private static SourceText decode(Path file, Inputs inputs) {
    try {
      return inputs.text(file);
    } catch (Fault fault) {
      if (!Code.ENCODING.matches(fault.diagnostic())) {
        throw fault;
      }
      return new SourceText(file, new String(inputs.bytes(file), StandardCharsets.ISO_8859_1));
    }
  }
}
