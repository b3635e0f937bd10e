package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.data.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a Tokens Studio file that has lost its metadata. Its references give it away: they
 * lead nowhere as written, and to a token once the top keys are taken for sets.
 */
final class BareSets {
  private final Node.Mapping root;
  private final List<Node.Mapping> layer;
  private int found;
  private int lost;

  private BareSets(Node.Mapping root, List<Node.Mapping> layer) {
    this.root = root;
    this.layer = layer;
  }

  /** Most files are ruled out by their first plain value or their first reference. */
  static boolean accepts(Node.Mapping root, List<Node.Mapping> layer) {
    if (root.get("$dialect") instanceof Node.Scalar stated
        && !stated.text().equals("tokens-studio")) {
      return false;
    }
    BareSets sets = new BareSets(root, layer);
    for (Node.Entry entry : root.entries()) {
      if (!entry.key().startsWith("$")
          && (value(entry.value()) != null || !sets.fits(entry.value()))) {
        return false;
      }
    }
    return sets.found > sets.lost;
  }

  private boolean fits(Node node) {
    if (!(node instanceof Node.Mapping map)) {
      return false;
    }
    Node value = value(map);
    if (value != null) {
      return referencesFit(value, map);
    }
    for (Node.Entry entry : map.entries()) {
      if (!entry.key().startsWith("$") && !entry.key().equals("type") && !fits(entry.value())) {
        return false;
      }
    }
    return true;
  }

  private boolean referencesFit(Node value, Node token) {
    if (value instanceof Node.Scalar scalar) {
      String text = scalar.text();
      for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
        int end = text.indexOf('}', at);
        if (end < 0) {
          break;
        }
        if (!referenceFits(text.substring(at + 1, end), token)) {
          return false;
        }
      }
      return true;
    }
    if (value instanceof Node.Mapping map) {
      return map.entries().stream().allMatch(entry -> referencesFit(entry.value(), token));
    }
    return value.asList().stream().allMatch(item -> referencesFit(item, token));
  }

  private boolean referenceFits(String name, Node token) {
    for (Node.Mapping file : layer) {
      if (find(file, name) != null) {
        return false;
      }
    }
    for (Node.Entry set : root.entries()) {
      Node target = find(set.value(), name);
      // button.color.text may refer to the color.text of a lower layer, and never means itself.
      if (target != null && !target.span().equals(token.span())) {
        found++;
        return true;
      }
    }
    lost++;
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

  /** Tokens Studio gives a type to every token that has a bare {@code value}. */
  private static @Nullable Node value(Node node) {
    if (!(node instanceof Node.Mapping map)) {
      return null;
    }
    return map.has("$value") || !map.has("type") ? map.get("$value") : map.get("value");
  }
}
