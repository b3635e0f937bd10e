package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node.Scalar.Kind;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Builds the tree from YAML's events, which keep positions, and scalars as they were typed. */
final class YamlReader {
  /** A node with an anchor, and what each alias of it adds to the expanded size and depth. */
  private record Anchored(Node node, long size, long characters, int height) {}

  private final YamlEvents events;
  private final Diagnostics diagnostics;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long nodes;
  private long characters;
  private int deepest;

  private YamlReader(SourceText source, Diagnostics diagnostics) {
    this.events = new YamlEvents(source);
    this.diagnostics = diagnostics;
  }

  static Node read(SourceText source, Diagnostics diagnostics) {
    return new YamlReader(source, diagnostics).onlyDocument(source);
  }

  private Node onlyDocument(SourceText source) {
    Node root = new Node.Scalar("", Kind.NULL, new Span(source, 0, 0));
    for (Event event = events.next(); !event.is(Event.ID.StreamEnd); event = events.next()) {
      if (event instanceof NodeEvent start) {
        Node document = node(start, 1);
        if (root.isNull()) {
          root = document;
        } else if (!document.isNull()) {
          throw new Fault(Code.SYNTAX, "a file can hold only one YAML document", document.span());
        }
      }
    }
    return root;
  }

  private Node node(NodeEvent event, int depth) {
    Span span = events.span(event);
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), span, depth);
    }
    long nodesBefore = nodes;
    long charactersBefore = characters;
    int deepestBefore = deepest;
    deepest = depth - 1;
    Limits.checkNodes(++nodes, span);
    Node node;
    if (event instanceof CollectionStartEvent start) {
      refuseTag(start.getTag(), span);
      Limits.checkNesting(++deepest, span);
      node = start.is(Event.ID.MappingStart) ? mapping(start, depth) : sequence(span, depth);
    } else {
      node = scalar((ScalarEvent) event, span);
    }
    if (event.getAnchor() != null) {
      anchors.put(
          event.getAnchor(),
          new Anchored(node, nodes - nodesBefore, characters - charactersBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node alias(String name, Span span, int depth) {
    Anchored target = anchors.get(name);
    if (target == null) {
      throw new Fault(Spelling.unknown(Code.SYNTAX, "anchor", name, anchors.keySet()).at(span));
    }
    nodes += target.size();
    characters += target.characters();
    deepest = Math.max(deepest, depth + target.height());
    Limits.checkNodes(nodes, span);
    Limits.checkNesting(deepest, span);
    if (characters > Limits.TEXT_BYTES) {
      throw new Fault(Limits.exceeded("the expanded input", "64 MB for a text file").at(span));
    }
    return target.node();
  }

  private Node scalar(ScalarEvent event, Span span) {
    refuseTag(event.getTag(), span);
    characters += event.getValue().length();
    if (!event.isPlain() || event.getTag() != null) {
      return new Node.Scalar(event.getValue(), Kind.STRING, span);
    }
    return YamlScalars.plain(event.getValue(), span, diagnostics);
  }

  private static void refuseTag(@Nullable String tag, Span span) {
    if (tag != null && !tag.startsWith("tag:yaml.org,2002:")) {
      throw new Fault(
          Code.SYNTAX.error("unknown YAML tag " + tag).at(span).withNote(SyntaxFaults.QUOTE_TAG));
    }
  }

  private Node sequence(Span start, int depth) {
    List<Node> items = new ArrayList<>();
    Event event = events.next();
    for (; event instanceof NodeEvent item; event = events.next()) {
      items.add(node(item, depth + 1));
    }
    return new Node.Sequence(List.copyOf(items), through(start, event));
  }

  private Node mapping(CollectionStartEvent start, int depth) {
    MappingBuilder own = new MappingBuilder(diagnostics);
    List<Node> merged = new ArrayList<>();
    Event event = events.next();
    for (; event instanceof NodeEvent keyEvent; event = events.next()) {
      Node key = node(keyEvent, depth + 1);
      Node value = node((NodeEvent) events.next(), depth + 1);
      if (!(key instanceof Node.Scalar name)) {
        throw key.expected("a key");
      }
      if (start.isFlow() && value.isNull()) {
        YamlScalars.refuseDecimalComma(name);
      }
      if (name.text().equals("<<") && name.span().text().equals("<<")) {
        merged.addAll(value.asList());
      } else {
        own.add(new Node.Entry(name.text(), name.span(), value));
      }
    }
    Node.Mapping mapping = own.build(through(events.span(start), event));
    if (start.isFlow() && merged.isEmpty() && isBareReference(mapping)) {
      String path = mapping.entries().get(0).key();
      return new Node.Scalar("{" + path + "}", Kind.STRING, mapping.span());
    }
    return merged.isEmpty() ? mapping : merge(merged, mapping);
  }

  /** To YAML, an unquoted {@code {color.text}} is a map of one key with no value. */
  private static boolean isBareReference(Node.Mapping mapping) {
    return mapping.entries().size() == 1
        && mapping.entries().get(0).value().isNull()
        && mapping.span().text().indexOf(':') < 0;
  }

  /** A map's own keys beat merged ones, and an earlier merged map beats a later one. */
  private static Node merge(List<Node> merged, Node.Mapping own) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (Node base : merged) {
      base.asMapping().entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
    }
    own.entries().forEach(entry -> entries.put(entry.key(), entry));
    return new Node.Mapping(List.copyOf(entries.values()), own.span());
  }

  private Span through(Span start, Event end) {
    return new Span(start.source(), start.start(), events.span(end).end());
  }
}
