package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.util.List;

/**
 * Names the token formats that Kitsmith does not read. Their files look like Style Dictionary's, so
 * one without references still gives properties, under odd names; it gets a warning, not an error.
 */
final class UnreadFormats {
  private UnreadFormats() {}

  static void check(Node.Mapping root, Diagnostics diagnostics) {
    if (root.has("$dialect")) {
      return;
    }
    if (isTheo(root)) {
      boolean fails = holds(root, "{!") || root.get("props") instanceof Node.Sequence;
      report(
          "Theo's",
          fails,
          root,
          diagnostics,
          "have Theo write it with --format json, or as raw.json without the outer 'props', and read that");
    } else if (hasSpectrumSet(root)) {
      report(
          "Adobe Spectrum's",
          holds(root, "{"),
          root,
          diagnostics,
          "write a file for each of its 'sets', such as light and dark, in which a token has just that set's 'value', and list them under themes.NAME.tokens");
    }
  }

  private static void report(
      String owner, boolean fails, Node.Mapping root, Diagnostics diagnostics, String cure) {
    String message = "this file is in " + owner + " format, which Kitsmith does not read";
    Diagnostic problem =
        fails
            ? Code.UNREAD_FORMAT.error(message)
            : Code.UNREAD_FORMAT.warning(message + "; all its keys become parts of names");
    problem = problem.in(root.span().file()).withNote(cure);
    if (fails) {
      throw new Fault(problem);
    }
    diagnostics.add(problem);
  }

  private static boolean hasSpectrumSet(Node.Mapping root) {
    for (Node.Entry token : root.entries()) {
      if (isSpectrumSet(token.value())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTheo(Node.Mapping root) {
    List<String> keys = List.of("props", "aliases", "imports", "global");
    if (!root.without(keys).entries().isEmpty()) {
      return false;
    }
    return root.get("imports") instanceof Node.Sequence
        || holds(root, "{!")
        || (root.has("props")
            && (root.has("aliases")
                || TokenTrees.at(root, "global", "type") instanceof Node.Scalar
                || hasCategory(root.require("props"))));
  }

  private static boolean hasCategory(Node props) {
    List<Node> tokens =
        props instanceof Node.Mapping map
            ? map.entries().stream().map(Node.Entry::value).toList()
            : props.asList();
    return tokens.stream()
        .anyMatch(
            token ->
                TokenTrees.at(token, "value") != null
                    && TokenTrees.at(token, "category") instanceof Node.Scalar);
  }

  private static boolean isSpectrumSet(Node token) {
    return token instanceof Node.Mapping map
        && map.get("sets") instanceof Node.Mapping sets
        && (TokenTrees.textAt(map, "$schema").contains("spectrum")
            || sets.entries().stream().anyMatch(set -> TokenTrees.at(set.value(), "uuid") != null));
  }

  private static boolean holds(Node node, String text) {
    if (node instanceof Node.Mapping map) {
      return map.entries().stream().anyMatch(entry -> holds(entry.value(), text));
    }
    return node instanceof Node.Scalar scalar
        ? scalar.text().contains(text)
        : node.asList().stream().anyMatch(item -> holds(item, text));
  }
}
