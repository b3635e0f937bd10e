package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Reads {@code themes.NAME.tokens}, by which a theme takes token files from anywhere. A file that a
 * theme takes is read in no other way, unless the settings ask for that too: by spelling it out
 * under {@code tokens}, or by naming the theme of {@code tokens/themes} that it belongs to.
 */
final class ThemeFiles {
  private static final String KEY = "tokens";

  private ThemeFiles() {}

  /** {@code found}, with the files that the themes in a layer's settings take. */
  static TokenSources take(
      TokenSources found, Node.Mapping settings, Inputs inputs, Diagnostics diagnostics) {
    Node.Mapping themes = settings.section("themes", diagnostics);
    SortedMap<String, List<List<Path>>> listed = new TreeMap<>();
    List<Path> unread = new ArrayList<>(found.unread());
    for (Node.Entry theme : themes.entries()) {
      if (theme.value() instanceof Node.Mapping own && own.has(KEY)) {
        checkName(theme, diagnostics);
        List<List<Path>> items = new ArrayList<>();
        for (List<ListedPath> item :
            new PathLists(inputs, diagnostics).readEach(own.require(KEY).asList())) {
          TokenSources files = TokenSources.scan(item, null, inputs, diagnostics);
          items.add(files.files());
          unread.addAll(files.unread());
        }
        listed.put(theme.key(), List.copyOf(items));
      }
    }
    if (listed.isEmpty()) {
      return found;
    }
    Set<Path> taken = new HashSet<>();
    listed.values().forEach(items -> items.forEach(taken::addAll));
    SortedMap<String, List<Path>> inFolder = new TreeMap<>();
    found
        .themes()
        .forEach(
            (name, files) -> inFolder.put(name, themes.has(name) ? files : without(files, taken)));
    inFolder.values().removeIf(List::isEmpty);
    for (Node item : settings.read(KEY, Node::asList, List.<Node>of())) {
      // A path that is not valid has been reported.
      new Diagnostics().attempt(item::asPath).ifPresent(taken::remove);
    }
    return new TokenSources(
        without(found.files(), taken), inFolder, listed, unread.stream().distinct().toList());
  }

  /** The name becomes part of a file's. */
  private static void checkName(Node.Entry theme, Diagnostics diagnostics) {
    if (!theme.key().matches("[\\p{L}\\p{N}_-]+")) {
      diagnostics.add(
          Code.BAD_NAME
              .error("a theme's name may hold only letters, digits, - and _")
              .at(theme.keySpan()));
    }
  }

  private static List<Path> without(List<Path> files, Set<Path> taken) {
    return files.stream().filter(file -> !taken.contains(file)).toList();
  }
}
