package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges the DTCG trees of several sources, so that pointers and group types work across them. */
final class Overlay {
  private static final String TYPE = "$type";

  private Overlay() {}

  /** Groups merge at any depth, and a token is replaced whole. */
  static Node.Mapping merge(Node.Mapping lower, Node.Mapping upper) {
    Map<String, Node.Entry> merged = byKey(lower);
    for (Node.Entry entry : upper.entries()) {
      Node.Mapping below = group(merged.get(entry.key()));
      Node.Mapping above = group(entry);
      merged.put(
          entry.key(),
          below == null || above == null
              ? entry
              : new Node.Entry(entry.key(), entry.keySpan(), merge(below, above)));
    }
    return new Node.Mapping(List.copyOf(merged.values()), upper.span());
  }

  /** {@code upper} with the group types of {@code lower}, wherever it states none of its own. */
  static Node.Mapping withGroupTypes(Node.Mapping lower, Node.Mapping upper) {
    if (upper.has(TYPE)) {
      return upper;
    }
    Map<String, Node.Entry> known = byKey(lower);
    List<Node.Entry> entries = new ArrayList<>(upper.entries().size() + 1);
    Node.Entry type = known.get(TYPE);
    if (type != null) {
      entries.add(type);
    }
    for (Node.Entry entry : upper.entries()) {
      Node.Mapping below = group(known.get(entry.key()));
      Node.Mapping above = group(entry);
      entries.add(
          below == null || above == null
              ? entry
              : new Node.Entry(entry.key(), entry.keySpan(), withGroupTypes(below, above)));
    }
    return new Node.Mapping(entries, upper.span());
  }

  private static Map<String, Node.Entry> byKey(Node.Mapping map) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    map.entries().forEach(entry -> entries.put(entry.key(), entry));
    return entries;
  }

  private static Node.@Nullable Mapping group(Node.@Nullable Entry entry) {
    return entry != null
            && !entry.key().startsWith("$")
            && entry.value() instanceof Node.Mapping map
            && !map.has("$value")
            && !map.has(Pointers.REF)
        ? map
        : null;
  }
}
