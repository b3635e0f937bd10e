package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of a map, and reports a key that is written twice. */
final class MappingBuilder {
  private static final int SEARCHED_IN_PLACE = 8;

  private final List<Node.Entry> entries = new ArrayList<>(4);
  private final Diagnostics diagnostics;
  private @Nullable Map<String, Node.Entry> index;

  MappingBuilder(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void add(Node.Entry entry) {
    Node.Entry first = find(entry.key());
    if (first != null) {
      String problem = "the key '" + entry.key() + "' is written twice";
      // Published token sets repeat this key, which holds no value of the token's own.
      boolean harmless = entry.key().equals("$extensions");
      Diagnostic error =
          (harmless
                  ? Code.DUPLICATE_KEY.warning(problem + ", and only the first is read")
                  : Code.DUPLICATE_KEY.error(problem))
              .at(entry.keySpan())
              .withNote("it is first written here", first.keySpan());
      diagnostics.add(SplitCalls.explain(error, entry.keySpan()));
      return;
    }
    entries.add(entry);
    if (index != null) {
      index.put(entry.key(), entry);
    } else if (entries.size() > SEARCHED_IN_PLACE) {
      index = new HashMap<>();
      for (Node.Entry each : entries) {
        index.put(each.key(), each);
      }
    }
  }

  Node.Mapping build(Span span) {
    return new Node.Mapping(List.copyOf(entries), span);
  }

  private Node.@Nullable Entry find(String key) {
    if (index != null) {
      return index.get(key);
    }
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).key().equals(key)) {
        return entries.get(i);
      }
    }
    return null;
  }
}
