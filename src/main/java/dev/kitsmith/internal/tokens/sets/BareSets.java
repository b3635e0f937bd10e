package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.data.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a Tokens Studio file that has several sets but no {@code $metadata}. In such a file
 * references do not resolve as written, but do once the top-level keys are treated as set names.
 */
final class BareSets {
  private final Node.Mapping root;
  private final List<Node.Mapping> layer;
  private int resolved;
  private int unresolved;

  private BareSets(Node.Mapping root, List<Node.Mapping> layer) {
    this.root = root;
    this.layer = layer;
  }

  /**
   * Whether the top-level keys of {@code root} are sets. Most files are ruled out by their first
   * plain value or their first reference.
   */
  static boolean accepts(Node.Mapping root, List<Node.Mapping> layer) {
    if (root.get("$dialect") instanceof Node.Scalar stated
        && !stated.text().equals("tokens-studio")) {
      return false;
    }
    BareSets sets = new BareSets(root, layer);
    for (Node.Entry entry : root.entries()) {
      if (!entry.key().startsWith("$")
          && (value(entry.value()) != null || !sets.couldBeSet(entry.value()))) {
        return false;
      }
    }
    return sets.resolved > sets.unresolved;
  }

  private boolean couldBeSet(Node node) {
    if (!(node instanceof Node.Mapping map)) {
      return false;
    }
    Node value = value(map);
    if (value != null) {
      return referencesSuggestSets(value, map);
    }
    for (Node.Entry entry : map.entries()) {
      if (!entry.key().startsWith("$")
          && !entry.key().equals("type")
          && !couldBeSet(entry.value())) {
        return false;
      }
    }
    return true;
  }

  private boolean referencesSuggestSets(Node value, Node token) {
    if (value instanceof Node.Scalar scalar) {
      String text = scalar.text();
      for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
        int end = text.indexOf('}', at);
        if (end < 0) {
          break;
        }
        if (!countReference(text.substring(at + 1, end), token)) {
          return false;
        }
      }
      return true;
    }
    for (Node child : value.children()) {
      if (!referencesSuggestSets(child, token)) {
        return false;
      }
    }
    return true;
  }

  private boolean countReference(String name, Node token) {
    for (Node.Mapping file : layer) {
      if (find(file, name) != null) {
        return false;
      }
    }
    for (Node.Entry set : root.entries()) {
      Node target = find(set.value(), name);
      // A token cannot refer to itself: in button.color.text, {color.text} means the token of a
      // lower layer, so it does not show that "button" is a set.
      if (target != null && !target.span().equals(token.span())) {
        resolved++;
        return true;
      }
    }
    unresolved++;
    return true;
  }

  /** A key may hold dots, so a name is matched against the keys and not split. */
  private static @Nullable Node find(Node node, String name) {
    if (node instanceof Node.Mapping map) {
      for (Node.Entry entry : map.entries()) {
        String key = entry.key();
        if (name.equals(key)) {
          return entry.value();
        }
        if (name.startsWith(key) && name.charAt(key.length()) == '.') {
          Node inner = find(entry.value(), name.substring(key.length() + 1));
          if (inner != null) {
            return inner;
          }
        }
      }
    }
    return null;
  }

  /**
   * The value of a token, or null for a group. Tokens Studio always writes a {@code type} beside a
   * {@code value} that has no {@code $}.
   */
  private static @Nullable Node value(Node node) {
    if (!(node instanceof Node.Mapping map)) {
      return null;
    }
    return map.has("$value") || !map.has("type") ? map.get("$value") : map.get("value");
  }
}
