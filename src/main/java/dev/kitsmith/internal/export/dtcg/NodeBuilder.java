package dev.kitsmith.internal.export.dtcg;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Converts JSON that is about to be written into the nodes that parsing it would give. */
final class NodeBuilder {
  static final Span NOWHERE = spanOf("");

  private NodeBuilder() {}

  static Node of(Object json) {
    if (json instanceof Map<?, ?> map) {
      List<Node.Entry> entries = new ArrayList<>();
      map.forEach((key, value) -> entries.add(new Node.Entry((String) key, NOWHERE, of(value))));
      return new Node.Mapping(entries, NOWHERE);
    }
    if (json instanceof List<?> items) {
      return new Node.Sequence(items.stream().map(NodeBuilder::of).toList(), NOWHERE);
    }
    if (json instanceof String text) {
      return text(text);
    }
    Node.Scalar.Kind kind =
        json instanceof Boolean ? Node.Scalar.Kind.BOOLEAN : Node.Scalar.Kind.NUMBER;
    return new Node.Scalar(Json.compact(json), kind, NOWHERE);
  }

  static Node.Scalar text(String text) {
    return new Node.Scalar(text, Node.Scalar.Kind.STRING, spanOf(text));
  }

  private static Span spanOf(String text) {
    return new Span(new SourceText(Path.of("tokens.dtcg.json"), text), 0, text.length());
  }
}
