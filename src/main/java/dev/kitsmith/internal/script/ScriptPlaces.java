package dev.kitsmith.internal.script;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.script.ScriptToken.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives computed data its places in the scripts, for messages. A key or a string is placed where a
 * script next spells it out; one that none does, at the key that holds it.
 */
final class ScriptPlaces {
  /** For each key and each string, its places in the first script that has it, by offset. */
  private final Map<String, NavigableMap<Integer, Span>> keys = new HashMap<>();

  private final Map<String, NavigableMap<Integer, Span>> strings = new HashMap<>();
  private final Span whole;
  private int lastOffset;

  ScriptPlaces(SourceText subject, List<Script> scripts) {
    whole = new Span(subject, 0, 0);
    for (Script script : scripts) {
      for (int i = 0; i < script.tokens().size(); i++) {
        ScriptToken token = script.tokens().get(i);
        if (script.tokens().get(i + 1).is(":")) {
          add(keys, token.unquoted(), script.span(token));
        }
        if (token.kind() == Kind.STRING) {
          add(strings, token.unquoted(), script.span(token));
        }
      }
    }
  }

  private static void add(Map<String, NavigableMap<Integer, Span>> places, String text, Span span) {
    NavigableMap<Integer, Span> known = places.computeIfAbsent(text, unused -> new TreeMap<>());
    if (known.isEmpty() || known.firstEntry().getValue().file().equals(span.file())) {
      known.put(span.start(), span);
    }
  }

  Span firstKey(String key) {
    NavigableMap<Integer, Span> known = keys.get(key);
    return known == null ? whole : known.firstEntry().getValue();
  }

  Node place(Node data) {
    return place(data, whole);
  }

  private Node place(Node data, Span holder) {
    if (data instanceof Node.Scalar scalar) {
      if (scalar.text().equals("\0undefined")) {
        return new Node.Scalar("undefined", Node.Scalar.Kind.NULL, holder);
      }
      boolean string = scalar.kind() == Node.Scalar.Kind.STRING;
      return new Node.Scalar(
          scalar.text(), scalar.kind(), string ? next(strings.get(scalar.text()), holder) : holder);
    }
    if (data instanceof Node.Sequence sequence) {
      return new Node.Sequence(
          sequence.items().stream().map(item -> place(item, holder)).toList(), holder);
    }
    List<Node.Entry> entries = new ArrayList<>();
    for (Node.Entry entry : data.asMapping().entries()) {
      Span key = next(keys.get(entry.key()), holder);
      entries.add(new Node.Entry(entry.key(), key, place(entry.value(), key)));
    }
    return new Node.Mapping(List.copyOf(entries), holder);
  }

  private Span next(@Nullable NavigableMap<Integer, Span> places, Span fallback) {
    if (places == null) {
      return fallback;
    }
    Map.Entry<Integer, Span> found = places.higherEntry(lastOffset);
    Span span = (found != null ? found : places.lastEntry()).getValue();
    lastOffset = span.start();
    return span;
  }
}
