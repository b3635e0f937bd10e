package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.io.PathPattern;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;

/**
 * Expands the paths in settings. Each is relative to the file that it is written in, and one that
 * starts with {@code !} leaves out what it matches.
 */
final class PathLists {
  private final Inputs inputs;
  private final Diagnostics diagnostics;

  PathLists(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  private static String text(Node node) {
    return node.asText().replace('\\', '/');
  }

  /**
   * What the list at {@code key} names. Without one, or with only exclusions, that is {@code
   * usual}.
   */
  List<ListedPath> read(Node.Mapping settings, String key, Path usual) {
    List<Entry> entries = settings.readAll(key, this::entry, diagnostics);
    boolean implied = !settings.has(key) || !entries.isEmpty();
    for (Entry entry : entries) {
      implied &= entry.excludes();
    }
    return combine(implied && inputs.isFolder(usual) ? List.of(usual) : List.of(), entries);
  }

  /** The files and folders that the list at {@code key} names and does not leave out. */
  List<ListedPath> read(Node.Mapping settings, String key) {
    return combine(List.of(), settings.readAll(key, this::entry, diagnostics));
  }

  /** The same for a list of these nodes, with what each of them adds, in their order. */
  List<List<ListedPath>> readEach(List<Node> nodes) {
    List<Entry> entries = new ArrayList<>();
    List<List<Path>> found = new ArrayList<>();
    for (Node node : nodes) {
      Optional<Entry> entry = diagnostics.attempt(() -> entry(node));
      entry.ifPresent(entries::add);
      found.add(entry.map(Entry::found).orElse(List.of()));
    }
    Map<Path, ListedPath> kept = new HashMap<>();
    combine(List.of(), entries).forEach(listed -> kept.put(listed.path(), listed));
    return found.stream()
        .map(paths -> paths.stream().filter(kept::containsKey).map(kept::get).toList())
        .toList();
  }

  /** One item of a list, with the paths that it adds. An exclusion adds none. */
  private record Entry(Node node, PathPattern pattern, List<Path> found, boolean excludes) {}

  private Entry entry(Node node) {
    String text = text(node);
    Path base = FileNames.folder(node.span().file());
    try {
      PathPattern pattern = new PathPattern(base, text);
      List<Path> found = Glob.find(pattern, inputs);
      // A name that does start with ! is still that name.
      if (found.isEmpty() && text.startsWith("!") && text.length() > 1) {
        return new Entry(node, PathPattern.exclusion(base, text.substring(1)), List.of(), true);
      }
      if (found.isEmpty() && !PathPattern.hasWildcard(text)) {
        throw new Fault(Code.MISSING_PATH, "there is no file or folder " + text, node.span());
      }
      if (found.isEmpty()) {
        diagnostics.add(Code.NO_MATCH.warning(text + " matches nothing").at(node.span()));
      }
      return new Entry(node, pattern, found, false);
    } catch (InvalidPathException | PatternSyntaxException e) {
      throw node.expected("a path or a glob");
    }
  }

  private List<ListedPath> combine(List<Path> implied, List<Entry> entries) {
    Set<Path> named = new LinkedHashSet<>(implied);
    for (Entry entry : entries) {
      named.addAll(entry.found());
    }
    List<ListedPath> kept = new ArrayList<>();
    for (Path path : named) {
      List<PathPattern> exclusions = exclusions(path, entries);
      boolean covered = false;
      for (PathPattern exclusion : exclusions) {
        covered |= covers(exclusion, path);
      }
      if (!covered) {
        kept.add(new ListedPath(path, exclusions));
      }
    }
    for (Entry entry : entries) {
      if (entry.excludes() && !Glob.coversAny(entry.pattern(), named, inputs)) {
        diagnostics.add(
            Code.NO_MATCH
                .warning(text(entry.node()) + " leaves nothing out")
                .at(entry.node().span())
                .withNote(
                    "a pattern is relative to this file; one that starts with !**/ fits at any depth"));
      }
    }
    return List.copyOf(kept);
  }

  /** All the exclusions, except those that a later entry overrules by spelling the path out. */
  private List<PathPattern> exclusions(Path path, List<Entry> entries) {
    List<PathPattern> exclusions = new ArrayList<>();
    for (Entry entry : entries) {
      PathPattern pattern = entry.pattern();
      if (entry.excludes()) {
        exclusions.add(pattern);
      } else if (!exclusions.isEmpty()
          && pattern.parts().isEmpty()
          && pattern.start().equals(path)) {
        exclusions.removeIf(earlier -> covers(earlier, path));
      }
    }
    return List.copyOf(exclusions);
  }

  private boolean covers(PathPattern pattern, Path named) {
    return pattern.covers(named, inputs.isFolder(named));
  }
}
