package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.data.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Visits and rewrites the tokens in the tree of a file, before any dialect reads it. */
public final class TokenTrees {
  private TokenTrees() {}

  /** The map of each token that passes a test, in the order written. */
  static List<Node.Mapping> tokens(Node.Mapping root, Predicate<Node.Mapping> test) {
    if (valueKey(root) != null) {
      return test.test(root) ? List.of(root) : List.of();
    }
    List<Node.Mapping> all = new ArrayList<>();
    Parallel.map(root.entries(), entry -> addTokens(entry, test, new ArrayList<>()))
        .forEach(all::addAll);
    return all;
  }

  private static List<Node.Mapping> addTokens(
      Node.Entry entry, Predicate<Node.Mapping> test, List<Node.Mapping> tokens) {
    if (entry.value() instanceof Node.Mapping map && !entry.key().equals("$extensions")) {
      if (valueKey(map) == null) {
        map.entries().forEach(inner -> addTokens(inner, test, tokens));
      } else if (test.test(map)) {
        tokens.add(map);
      }
    }
    return tokens;
  }

  /** Passes the map of each token to {@code action}, with its name. */
  public static void forEach(Node.Mapping root, BiConsumer<String, Node.Mapping> action) {
    rewrite(
        root,
        (name, token) -> {
          action.accept(name, token);
          return token;
        });
  }

  /** The tree with {@code change} applied to each of those maps. What does not change is shared. */
  public static Node.Mapping rewrite(
      Node.Mapping root, BiFunction<String, Node.Mapping, Node.Mapping> change) {
    return rewrite("", root, change);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the trees would cost more than copying them.
  private static Node.Mapping rewrite(
      String name, Node.Mapping map, BiFunction<String, Node.Mapping, Node.Mapping> change) {
    if (valueKey(map) != null) {
      return change.apply(name, map);
    }
    List<Node.Entry> changed = null;
    for (int i = 0; i < map.entries().size(); i++) {
      Node.Entry entry = map.entries().get(i);
      String key = entry.key();
      if (entry.value() instanceof Node.Mapping inner && !key.equals("$extensions")) {
        Node.Mapping result =
            rewrite(
                key.equals("$root") ? name : name.isEmpty() ? key : name + "." + key,
                inner,
                change);
        if (result != inner) {
          changed = changed == null ? new ArrayList<>(map.entries()) : changed;
          changed.set(i, new Node.Entry(key, entry.keySpan(), result));
        }
      }
    }
    return changed == null ? map : new Node.Mapping(changed, map.span());
  }

  /** The token with another value, which is not merged with the one that it had. */
  public static Node.Mapping withValue(Node.Mapping token, Node value) {
    String key = Objects.requireNonNullElse(valueKey(token), "$value");
    return token.without(List.of(key)).with(key, value);
  }

  /** The key of a token's value, which may lack the {@code $} beside a type; null for a group. */
  static @Nullable String valueKey(Node.Mapping map) {
    if (map.has("$value")) {
      return "$value";
    }
    return map.has("value") && map.get("type") instanceof Node.Scalar && !isToken(map.get("value"))
        ? "value"
        : null;
  }

  private static boolean isToken(@Nullable Node node) {
    return node instanceof Node.Mapping map
        && (map.has("$value") || (map.has("value") && !map.has("unit")));
  }

  /** The node at the end of a path of keys, or null. */
  public static @Nullable Node at(@Nullable Node start, String... keys) {
    Node at = start;
    for (String key : keys) {
      at = at instanceof Node.Mapping map ? map.get(key) : null;
    }
    return at;
  }

  /** The text at the end of a path of keys; empty if there is none. */
  public static String textAt(@Nullable Node start, String... keys) {
    return at(start, keys) instanceof Node.Scalar text && !text.isNull() ? text.text() : "";
  }

  public static Node.Scalar text(String text, Span span) {
    return new Node.Scalar(text, Node.Scalar.Kind.STRING, span);
  }
}
