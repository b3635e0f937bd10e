package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values that a token has for other modes: {@code $extensions.mode} of Terrazzo and
 * Cobalt, and Primer's overrides.
 */
public final class ExtensionModes {
  private static final String MODES = "mode";
  private static final String PRIMER = "org.primer.overrides";

  private ExtensionModes() {}

  /** Adds the modes that a file's tokens have, each with the place where it is first named. */
  public static void collect(Node.Mapping root, Map<String, Span> modes) {
    for (Node.Mapping token : TokenTrees.tokens(root, each -> each.has("$extensions"))) {
      if (token.get("$extensions") instanceof Node.Mapping extensions) {
        for (String key : List.of(MODES, PRIMER)) {
          if (extensions.get(key) instanceof Node.Mapping values) {
            values.entries().forEach(mode -> modes.putIfAbsent(mode.key(), mode.keySpan()));
          }
        }
      }
    }
  }

  /** The file as it is in one mode. A token that has no value for the mode keeps its own. */
  static Node.Mapping apply(Node.Mapping root, String mode) {
    return TokenTrees.rewrite(
        root,
        (name, token) -> {
          Node value = valueIn(token, mode);
          if (value == null) {
            return token;
          }
          if (value instanceof Node.Mapping override
              && (override.has("$value")
                  || (override.entries().size() == 1 && override.has("alpha")))) {
            return token
                .without(override.entries().stream().map(Node.Entry::key).toList())
                .overriddenBy(override);
          }
          // Cobalt spells the mode out in an alias, as in {color.ink#dark}.
          return TokenTrees.withValue(
              token, ValueMaps.rewrite(value, css -> css.text().replace("#" + mode + "}", "}")));
        });
  }

  /** In Primer, a mode such as {@code dark-dimmed} falls back on {@code dark}. */
  private static @Nullable Node valueIn(Node.Mapping token, String mode) {
    Node value = TokenTrees.at(token, "$extensions", MODES, mode);
    for (int end = mode.length(); value == null && end > 0; end = mode.lastIndexOf('-', end - 1)) {
      value = TokenTrees.at(token, "$extensions", PRIMER, mode.substring(0, end));
    }
    return value;
  }
}
