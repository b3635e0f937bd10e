package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of a map, and reports a key that is written twice. */
final class MappingBuilder {
  private static final int SEARCHED_IN_PLACE = 8;

  private final Diagnostics diagnostics;
  private Node.Entry[] entries = new Node.Entry[2];
  private int size;
  private int keyBits;
  private @Nullable Map<String, Node.Entry> index;

  MappingBuilder(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void add(Node.Entry entry) {
    int bit = Node.Mapping.bit(entry.key());
    Node.Entry first = (keyBits & bit) == 0 && index == null ? null : findOrIndex(entry);
    if (first != null) {
      reportDuplicate(first, entry);
      return;
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, size * 2);
    }
    entries[size++] = entry;
    keyBits |= bit;
  }

  /** The earlier entry with the same key, if there is one. */
  private Node.@Nullable Entry findOrIndex(Node.Entry entry) {
    if (index == null && size > SEARCHED_IN_PLACE) {
      index = new HashMap<>();
      for (int i = 0; i < size; i++) {
        index.put(entries[i].key(), entries[i]);
      }
    }
    if (index != null) {
      return index.putIfAbsent(entry.key(), entry);
    }
    for (int i = 0; i < size; i++) {
      if (entries[i].key().equals(entry.key())) {
        return entries[i];
      }
    }
    return null;
  }

  private void reportDuplicate(Node.Entry first, Node.Entry again) {
    String problem = "the key '" + again.key() + "' is written twice";
    // Published token sets repeat this key, which holds no value of the token's own.
    boolean harmless = again.key().equals("$extensions");
    Diagnostic error =
        (harmless
                ? Code.DUPLICATE_KEY.warning(problem + ", and only the first is read")
                : Code.DUPLICATE_KEY.error(problem))
            .at(again.keySpan())
            .withNote("it is first written here", first.keySpan());
    diagnostics.add(SplitCalls.explain(error, again.keySpan()));
  }

  Node.Mapping build(Span span) {
    return build(span.source(), span.start(), span.end());
  }

  Node.Mapping build(SourceText source, int start, int end) {
    List<Node.Entry> all =
        size == 2 ? List.of(entries[0], entries[1]) : List.of(Arrays.copyOf(entries, size));
    return new Node.Mapping(all, keyBits, source, start, end);
  }
}
