package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.dialect.Source;
import dev.kitsmith.internal.tokens.sets.ResolverDocument.Chosen;
import dev.kitsmith.internal.tokens.sets.ResolverDocument.Fixed;
import dev.kitsmith.internal.tokens.sets.ResolverDocument.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads and checks the DTCG 2025.10 Resolver Module. */
final class ResolverReader {
  static final String ORDER = "resolutionOrder";
  private static final String VERSION = "2025.10";
  private static final String SOURCES = "sources";
  private static final String CONTEXTS = "contexts";
  private static final List<String> SET_KEYS =
      List.of(SOURCES, "name", "type", "description", "$extensions");
  private static final List<String> MODIFIER_KEYS =
      List.of(CONTEXTS, "default", "name", "type", "description", "$extensions");

  private enum Kind {
    SET,
    MODIFIER
  }

  private final References references;
  private final Diagnostics diagnostics;

  /**
   * Caches the sources of each list entry, so that it is expanded once however many references lead
   * to it.
   */
  private final IdentityHashMap<Node, List<Source>> expanded = new IdentityHashMap<>();

  private final Map<String, Node.Mapping> names = new HashMap<>();
  private boolean complete = true;

  ResolverReader(References references, Diagnostics diagnostics) {
    this.references = references;
    this.diagnostics = diagnostics;
  }

  /**
   * Whether the file is a resolver. The file name "resolver" is not enough, since a component may
   * have that name.
   */
  static boolean accepts(Node.Mapping root) {
    String stem = FileNames.stem(root.span().file());
    return stem.endsWith(".resolver")
        || root.get(ORDER) instanceof Node.Sequence
        || (stem.equals("resolver") && (root.has("sets") || root.has("modifiers")));
  }

  ResolverDocument read(Node.Mapping root) {
    attempt(() -> checkVersion(root));
    List<Step> order = new ArrayList<>();
    attempt(
        () -> {
          for (Node entry : references.read(root.require(ORDER), true, ResolverReader::list)) {
            attempt(() -> order.add(step(entry.asMapping())));
          }
        });
    if (complete && order.isEmpty()) {
      diagnostics.add(
          Code.NO_TOKENS
              .warning("resolutionOrder is empty, so no tokens load")
              .at(root.require(ORDER).span()));
    }
    attempt(() -> checkUnused(root, "sets", Kind.SET));
    attempt(() -> checkUnused(root, "modifiers", Kind.MODIFIER));
    return new ResolverDocument(List.copyOf(order), complete);
  }

  private void checkVersion(Node.Mapping root) {
    Node version = root.get("version");
    if (version == null) {
      diagnostics.add(
          Code.MISSING_KEY
              .warning("'version' is missing, so " + VERSION + " is assumed")
              .in(root.span().file()));
    } else if (!version.asText().equals(VERSION)) {
      throw version.expected("the version " + VERSION);
    }
  }

  private Step step(Node.Mapping entry) {
    boolean inline = !entry.has("$ref");
    String name =
        inline || entry.has("name") ? entry.require("name").asText() : References.nameOf(entry);
    Node.Mapping first = names.putIfAbsent(name, entry);
    // A set and a modifier that are declared at the root may share a name.
    if (first != null && (inline || !first.has("$ref"))) {
      throw new Fault(
          Code.DUPLICATE_NAME
              .error("resolutionOrder has the name '" + name + "' twice")
              .at(entry.span())
              .withNote("it is first used here", first.span()));
    }
    return references.read(
        entry,
        true,
        node -> {
          Node.Mapping found = node.asMapping();
          boolean modifier = found.has(CONTEXTS) || found.has("context") || found.has("default");
          Kind kind = modifier ? Kind.MODIFIER : Kind.SET;
          boolean typed = inline || found.has("type");
          return step(typed ? found.require("type").asChoice(Kind.values()) : kind, name, found);
        });
  }

  private Step step(Kind kind, String name, Node.Mapping node) {
    return kind == Kind.SET ? new Fixed(set(node)) : modifier(name, node);
  }

  /**
   * Warns of sets or modifiers that {@code resolutionOrder} never reaches. They are still read, to
   * check them and to keep their files from loading as ordinary token files.
   */
  private void checkUnused(Node.Mapping root, String section, Kind kind) {
    Node declared = root.get(section);
    if (declared == null) {
      return;
    }
    for (Node.Entry entry : references.read(declared, false, Node::asMapping).entries()) {
      if (complete && !references.hasReached(entry.value())) {
        diagnostics.add(
            Code.UNUSED_SET
                .warning(
                    "resolutionOrder does not lead to '" + entry.key() + "', so it never loads")
                .at(entry.keySpan()));
      }
      attempt(
          () ->
              references.read(
                  entry.value(), false, node -> step(kind, entry.key(), node.asMapping())));
    }
  }

  private List<Source> set(Node.Mapping set) {
    checkKeys(set, SET_KEYS);
    return references.read(set.require(SOURCES), false, this::sources);
  }

  private Chosen modifier(String name, Node.Mapping node) {
    checkKeys(node, MODIFIER_KEYS);
    Node.Mapping declared = references.read(node.require(CONTEXTS), false, Node::asMapping);
    Map<String, List<Source>> contexts = new LinkedHashMap<>();
    Map<String, String> themes = new LinkedHashMap<>();
    for (Node.Entry context : declared.entries()) {
      contexts.put(context.key(), references.read(context.value(), false, this::sources));
      themes.put(context.key(), Modifier.themeName(name + "-" + context.key()));
    }
    if (contexts.isEmpty()) {
      throw new Fault(Code.NO_CONTEXTS, "'" + name + "' has no contexts", declared.span());
    }
    if (contexts.size() == 1) {
      diagnostics.add(
          Code.ONE_CONTEXT
              .warning("'" + name + "' has one context, so it could be a set")
              .at(declared.span()));
    }
    Node stated = node.get("default");
    if (stated != null && !contexts.containsKey(stated.asText())) {
      throw new Fault(
          Spelling.unknown(Code.UNKNOWN_CONTEXT, "context", stated.asText(), contexts.keySet())
              .at(stated.span()));
    }
    String usual = stated == null ? null : stated.asText();
    Span span = Objects.requireNonNull(node.entry(CONTEXTS)).keySpan();
    return new Chosen(new Modifier(name, themes, usual, span), contexts);
  }

  private void checkKeys(Node.Mapping node, List<String> known) {
    node.allowOnly(known, diagnostics).section("$extensions", diagnostics);
  }

  /**
   * The sources in a list. A source that occurs twice is kept only in its last position, so nested
   * sets cannot grow exponentially.
   */
  private List<Source> sources(Node list) {
    List<Source> sources = new ArrayList<>();
    for (Node item : list(list)) {
      attempt(() -> sources.addAll(expand(item)));
    }
    Set<Source> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.reverse(sources);
    List<Source> distinct = new ArrayList<>(sources.stream().filter(seen::add).toList());
    Collections.reverse(distinct);
    return distinct;
  }

  private List<Source> expand(Node item) {
    List<Source> sources = expanded.get(item);
    if (sources == null) {
      // A faulty entry is reported once, and is empty from then on.
      try {
        sources = references.read(item, false, this::source);
      } finally {
        expanded.put(item, sources == null ? List.of() : sources);
      }
    }
    return sources;
  }

  private List<Source> source(Node node) {
    if (node instanceof Node.Sequence) {
      return sources(node);
    }
    if (!(node instanceof Node.Mapping map)) {
      throw node.expected("tokens, or a reference such as {\"$ref\": \"colors.json\"}");
    }
    if (map.get(ORDER) instanceof Node.Sequence) {
      throw new Fault(
          Code.BAD_POINTER, "a resolver cannot be a source; refer to one of its sets", map.span());
    }
    boolean isSet =
        map.get(SOURCES) instanceof Node.Sequence
            || (map.get(SOURCES) instanceof Node.Mapping inner
                && inner.has("$ref")
                && references.read(inner, false, Node.Sequence.class::isInstance));
    return isSet ? set(map) : List.of(new Source(map, false));
  }

  private static List<Node> list(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items();
    }
    throw node.expected("a list");
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
      complete = false;
    }
  }
}
