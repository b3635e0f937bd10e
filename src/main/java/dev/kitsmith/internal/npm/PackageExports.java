package dev.kitsmith.internal.npm;

import dev.kitsmith.internal.data.Node;
import java.util.ArrayList;
import java.util.List;

/** The {@code exports} field of a {@code package.json}, under some conditions. */
record PackageExports(Node exports, List<String> conditions) {
  /**
   * The paths that a subpath may stand for, the best first. An empty subpath is the package itself.
   */
  List<String> targets(String subpath) {
    String key = subpath.isEmpty() ? "." : "./" + subpath;
    List<String> targets = new ArrayList<>();
    if (!(exports instanceof Node.Mapping table)
        || table.entries().isEmpty()
        || !table.entries().get(0).key().startsWith(".")) {
      if (subpath.isEmpty()) {
        collect(exports, "", targets);
      }
    } else if (table.has(key)) {
      collect(table.require(key), "", targets);
    } else {
      collectFromPattern(table, key, targets);
    }
    return targets;
  }

  /** Of the patterns that match, Node takes the one with the longest text before its star. */
  private void collectFromPattern(Node.Mapping table, String key, List<String> targets) {
    Node.Entry best = null;
    for (Node.Entry entry : table.entries()) {
      String pattern = entry.key();
      int star = pattern.indexOf('*');
      if (star >= 0
          && key.length() >= pattern.length()
          && key.startsWith(pattern.substring(0, star))
          && key.endsWith(pattern.substring(star + 1))
          && (best == null || isMoreSpecific(pattern, best.key()))) {
        best = entry;
      }
    }
    if (best != null) {
      int star = best.key().indexOf('*');
      collect(
          best.value(),
          key.substring(star, key.length() - (best.key().length() - star - 1)),
          targets);
    }
  }

  private static boolean isMoreSpecific(String pattern, String other) {
    int longer = pattern.indexOf('*') - other.indexOf('*');
    return longer == 0 ? pattern.length() > other.length() : longer > 0;
  }

  private void collect(Node target, String wildcard, List<String> targets) {
    if (target instanceof Node.Mapping choices) {
      for (Node.Entry choice : choices.entries()) {
        if (choice.key().equals("default") || conditions.contains(choice.key())) {
          collect(choice.value(), wildcard, targets);
        }
      }
    } else if (target instanceof Node.Sequence fallbacks) {
      fallbacks.items().forEach(item -> collect(item, wildcard, targets));
    } else if (target instanceof Node.Scalar path && path.text().startsWith("./")) {
      targets.add(path.text().replace("*", wildcard));
    }
  }
}
