package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Expands the paths in settings. Each is relative to the file that it is written in. */
final class PathLists {
  private final Inputs inputs;
  private final Diagnostics diagnostics;

  PathLists(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** The path that a setting names, whether or not anything is there. */
  static Path resolve(Node node) {
    try {
      return FileNames.folder(node.span().file()).resolve(text(node)).normalize();
    } catch (InvalidPathException e) {
      throw node.expected("a path");
    }
  }

  private static String text(Node node) {
    return node.asText().replace('\\', '/');
  }

  /**
   * The files and folders that the list at {@code key} names; without it, {@code usual} if there.
   */
  List<Path> read(Node.Mapping settings, String key, Path usual) {
    if (!settings.has(key)) {
      return inputs.isFolder(usual) ? List.of(usual) : List.of();
    }
    return read(settings, key);
  }

  List<Path> read(Node.Mapping settings, String key) {
    Set<Path> paths = new LinkedHashSet<>();
    settings.readAll(key, this::expand, diagnostics).forEach(paths::addAll);
    return List.copyOf(paths);
  }

  private List<Path> expand(Node node) {
    String text = text(node);
    List<Path> found = new Glob(inputs).find(FileNames.folder(node.span().file()), text, node);
    if (found.isEmpty()) {
      if (!Glob.isPattern(text)) {
        throw new Fault(Code.MISSING_PATH, "there is no file or folder " + text, node.span());
      }
      diagnostics.add(Code.NO_MATCH.warning(text + " matches nothing").at(node.span()));
    }
    return found;
  }
}
