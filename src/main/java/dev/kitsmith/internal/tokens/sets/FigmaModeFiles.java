package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.tokens.dialect.TokenTrees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the files of Figma's own export into collections. Each file is one mode, and does not name
 * its collection, so the files that hold the same variables are taken to be one.
 */
final class FigmaModeFiles {
  private static final List<String> USUAL_DEFAULTS =
      List.of("default", "light", "base", "baseline", "mode 1", "value");

  /** The modes found so far, with the variables of the first. */
  private record Group(Map<String, Node.Mapping> modes, Set<String> variables) {}

  private FigmaModeFiles() {}

  static boolean accepts(Node.Mapping root) {
    return !modeOf(root).isEmpty();
  }

  private static String modeOf(Node.Mapping root) {
    return TokenTrees.textAt(root, "$extensions", "com.figma.modeName");
  }

  static List<FigmaCollection> read(List<Node.Mapping> roots) {
    List<Group> groups = new ArrayList<>();
    for (Node.Mapping root : roots) {
      Set<String> variables = new HashSet<>();
      TokenTrees.forEach(
          root,
          (path, token) ->
              variables.add(
                  path + " " + TokenTrees.textAt(token, "$extensions", "com.figma.variableId")));
      Group group =
          groups.stream()
              .filter(
                  it ->
                      !it.modes().containsKey(modeOf(root))
                          && mostlySame(it.variables(), variables))
              .findFirst()
              .orElseGet(() -> new Group(new LinkedHashMap<>(), variables));
      if (group.modes().isEmpty()) {
        groups.add(group);
      }
      group.modes().put(modeOf(root), root);
    }
    List<FigmaCollection> collections = new ArrayList<>();
    for (Group group : groups) {
      Node.Mapping first = group.modes().values().iterator().next();
      Span span =
          Objects.requireNonNull(TokenTrees.at(first, "$extensions", "com.figma.modeName")).span();
      collections.add(
          new FigmaCollection(
              name(group, roots), group.modes(), usualDefault(group.modes().keySet()), span));
    }
    return collections;
  }

  private static boolean mostlySame(Set<String> some, Set<String> others) {
    return some.stream().filter(others::contains).count() * 2
        > Math.min(some.size(), others.size());
  }

  /**
   * That of a folder which holds this collection alone, or else of a file not named for its mode.
   */
  private static String name(Group group, List<Node.Mapping> all) {
    Node.Mapping first = group.modes().values().iterator().next();
    Path folder = FileNames.folder(first.span().file());
    long inFolder =
        all.stream().filter(root -> FileNames.folder(root.span().file()).equals(folder)).count();
    if (inFolder == group.modes().size() && inFolder < all.size()) {
      return FileNames.of(folder);
    }
    String stem = FileNames.of(first.span().file()).replaceFirst("\\..*", "");
    return stem.replaceFirst("(?i)[ _-]*" + Pattern.quote(modeOf(first)) + "$", "");
  }

  private static @Nullable String usualDefault(Set<String> modes) {
    for (String usual : USUAL_DEFAULTS) {
      for (String mode : modes) {
        if (mode.equalsIgnoreCase(usual)
            || mode.equalsIgnoreCase(usual + " mode")
            || mode.equalsIgnoreCase(usual + " theme")) {
          return mode;
        }
      }
    }
    return null;
  }
}
