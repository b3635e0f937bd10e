package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.concurrent.Lazy;
import dev.kitsmith.internal.data.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads values such as {@code {light: white, dark: black}} as {@link ExtensionModes}. Such an
 * object usually gives a token for each key. It is taken for modes only in a layer where that
 * cannot be meant, since a reference names one such token whole, or a colour cannot be split.
 */
public final class ValueModes {
  private static final List<String> DEFAULTS = List.of("default", "light");
  private static final Lazy<Pattern> REFERENCE = Lazy.pattern("\\{([^{}]+?)(?:\\.value)?}");

  private ValueModes() {}

  /** The files of a layer, with the modes moved from values to extensions if they are meant so. */
  public static List<Node.Mapping> rewrite(List<Node.Mapping> roots) {
    Map<String, Node.Mapping> found = new HashMap<>();
    for (Node.Mapping root : roots) {
      if (!hasModes(root)) {
        continue;
      }
      TokenTrees.forEach(
          root,
          (name, token) -> {
            if (modesOf(token) != null) {
              found.put(name, token);
            }
          });
    }
    if (found.isEmpty()
        || (found.values().stream().noneMatch(ValueModes::isOneColor)
            && roots.stream().noneMatch(root -> refersTo(root, found.keySet())))) {
      return roots;
    }
    return roots.stream()
        .map(root -> TokenTrees.rewrite(root, (name, token) -> withModes(token)))
        .toList();
  }

  private static boolean hasModes(Node.Mapping root) {
    return !TokenTrees.tokens(root, token -> modesOf(token) != null).isEmpty();
  }

  private static Node.@Nullable Mapping modesOf(Node.Mapping token) {
    return token.get(Objects.requireNonNull(TokenTrees.valueKey(token)))
                instanceof Node.Mapping value
            && value.has("dark")
            && DEFAULTS.stream().anyMatch(value::has)
        ? value
        : null;
  }

  /** Only in DTCG, and only if they are all strings, do the keys of a colour give tokens. */
  private static boolean isOneColor(Node.Mapping token) {
    return TokenTrees.textAt(token, "type").equals("color")
        || (TokenTrees.textAt(token, "$type").equals("color")
            && token.get("$value") instanceof Node.Mapping modes
            && modes.entries().stream().anyMatch(mode -> mode.value() instanceof Node.Mapping));
  }

  private static boolean refersTo(Node node, Set<String> names) {
    return node instanceof Node.Scalar text
        ? REFERENCE
            .get()
            .matcher(text.text())
            .results()
            .anyMatch(found -> names.contains(found.group(1)))
        : node.children().stream().anyMatch(item -> refersTo(item, names));
  }

  private static Node.Mapping withModes(Node.Mapping token) {
    Node.Mapping modes = modesOf(token);
    if (modes == null) {
      return token;
    }
    String usual = DEFAULTS.stream().filter(modes::has).findFirst().orElseThrow();
    Node.Mapping extensions =
        new Node.Mapping(List.of(), modes.span()).with("mode", modes.without(List.of(usual)));
    return TokenTrees.withValue(token, modes.require(usual)).with("$extensions", extensions);
  }
}
