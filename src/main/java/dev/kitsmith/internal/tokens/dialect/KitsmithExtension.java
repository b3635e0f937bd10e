package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Definition.Role;
import dev.kitsmith.internal.tokens.TokenMetadata;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code dev.kitsmith} extension of a DTCG file. The {@code dtcg} export keeps there what
 * the standard cannot express: exact values, names and order.
 */
final class KitsmithExtension {
  private final Document document;
  private final Diagnostics diagnostics;

  /** The {@code $value} of each token that has {@code $extensions}, keyed by that node. */
  private final IdentityHashMap<Node, Node> values = new IdentityHashMap<>();

  private final Map<String, Definition> restored = new LinkedHashMap<>();

  /**
   * For each token that the file holds out of order, the name of the token that comes before it;
   * empty if it comes first.
   */
  private final Map<String, String> predecessors = new HashMap<>();

  private final List<Definition> duplicates = new ArrayList<>();

  private KitsmithExtension(Document document, Diagnostics diagnostics) {
    this.document = document;
    this.diagnostics = diagnostics;
  }

  /**
   * Applies a document's extensions to {@code standard}, the definitions that were read from it as
   * plain DTCG.
   */
  static List<Definition> apply(
      Document document, List<Definition> standard, Diagnostics diagnostics) {
    Node.Mapping top = kitsmithExtension(document.root().get("$extensions"));
    boolean used = top != null;
    for (Definition definition : standard) {
      used |= kitsmithExtension(definition.metadata().extensions()) != null;
    }
    if (!used) {
      return standard;
    }
    KitsmithExtension reader = new KitsmithExtension(document, diagnostics);
    reader.findValues(document.root());
    for (Definition definition : standard) {
      reader.add(diagnostics.attempt(() -> reader.amend(definition)).orElse(definition));
    }
    if (top != null) {
      top.readAll(ExtensionFormat.TOKENS, reader::unlisted, diagnostics).forEach(reader::add);
    }
    return reader.inOrder();
  }

  private static Node.@Nullable Mapping kitsmithExtension(@Nullable Node extensions) {
    return extensions instanceof Node.Mapping all
            && all.get(ExtensionFormat.NAME) instanceof Node.Mapping own
        ? own
        : null;
  }

  private void findValues(Node.Mapping node) {
    Node extensions = node.get("$extensions");
    if (node.has("$value") && extensions != null) {
      values.put(extensions, node.require("$value"));
    }
    for (Node.Entry entry : node.entries()) {
      if (entry.value() instanceof Node.Mapping inner) {
        findValues(inner);
      }
    }
  }

  private void add(Definition definition) {
    if (restored.putIfAbsent(definition.name(), definition) != null) {
      duplicates.add(definition);
    }
  }

  private Definition amend(Definition token) {
    TokenMetadata metadata = token.metadata();
    Node.Mapping extension = kitsmithExtension(metadata.extensions());
    if (extension == null) {
      return token;
    }
    TokenPath path = extension.read(ExtensionFormat.PATH, this::path, token.path());
    // If the token was moved or copied after the export, the stored path is out of date.
    if (!ExtensionFormat.allowedKeys(path.keys())
        .equals(ExtensionFormat.allowedKeys(token.path().keys()))) {
      path = token.path();
    }
    recordPredecessor(path, extension);
    Node typed = extension.get(ExtensionFormat.VALUE);
    Node current = typed != null && isCurrent(token, extension) ? typed : null;
    return new Definition(
        path,
        current == null ? token.value() : ExtensionFormat.typed(current),
        current == null ? token.span() : current.span(),
        token.role(),
        new TokenMetadata(
            extension.read(ExtensionFormat.STRUCTURAL, Node::asBoolean, false),
            metadata.type(),
            metadata.typeIsOwn() && current == null,
            metadata.description(),
            metadata.deprecated(),
            metadata.extensions()));
  }

  private boolean isCurrent(Definition token, Node.Mapping extension) {
    Node value = values.get(token.metadata().extensions());
    String check = extension.read(ExtensionFormat.CHECK, Node::asText, "");
    if (value != null && ExtensionFormat.check(value).equals(check)) {
      return true;
    }
    diagnostics.add(
        Code.STALE_EXTENSION
            .warning(token.name() + " was edited after its export, so its $value is used")
            .at(token.span())
            .withNote(
                "this is passed over; remove it", extension.require(ExtensionFormat.VALUE).span()));
    return false;
  }

  /**
   * Reads a token that no DTCG type can hold, and which is therefore stored only in the file's
   * top-level extension.
   */
  private Definition unlisted(Node item) {
    Node.Mapping token = item.asMapping();
    TokenPath path = path(token.require(ExtensionFormat.PATH));
    Node value = token.require(ExtensionFormat.VALUE);
    Role role = value instanceof Node.Sequence ? Role.LIST : Role.VALUE;
    if (value instanceof Node.Mapping map && map.entries().isEmpty()) {
      role = Role.EMPTY_GROUP;
    }
    recordPredecessor(path, token);
    TokenMetadata metadata =
        new TokenMetadata(
            token.read(ExtensionFormat.STRUCTURAL, Node::asBoolean, false),
            TokenType.named(token.read("$type", Node::asText, "")),
            false,
            token.read("$description", Node::asText, ""),
            token.has("$deprecated") ? reason(token.require("$deprecated")) : null,
            token.get("$extensions"));
    Expr expr = role.hasValue() ? ExtensionFormat.typed(value) : Expr.text("");
    return new Definition(path, expr, value.span(), role, metadata);
  }

  private static String reason(Node deprecated) {
    return deprecated.asText().equals("true") ? "" : deprecated.asText();
  }

  private TokenPath path(Node keys) {
    TokenPath path = document.under();
    for (Node key : keys.asList()) {
      path = new TokenPath(path, key.asText(), key.span());
    }
    if (path == null || keys.asList().isEmpty()) {
      throw keys.expected("the keys of a token");
    }
    return path;
  }

  private void recordPredecessor(TokenPath path, Node.Mapping extension) {
    if (extension.has(ExtensionFormat.AFTER)) {
      String name = extension.require(ExtensionFormat.AFTER).asText();
      TokenPath under = document.under();
      predecessors.put(path.name(), under == null || name.isEmpty() ? name : under + "." + name);
    }
  }

  /**
   * The definitions in their original order. A token whose predecessor was removed comes last.
   * Duplicates are kept, for the layer to report.
   */
  private List<Definition> inOrder() {
    Map<String, String> successors = new HashMap<>();
    List<String> heads = new ArrayList<>();
    for (String name : restored.keySet()) {
      String predecessor = predecessors.get(name);
      if (predecessor == null || successors.putIfAbsent(predecessor, name) != null) {
        heads.add(name);
      }
    }
    heads.add(0, successors.get(""));
    heads.addAll(restored.keySet());
    List<Definition> ordered = new ArrayList<>();
    for (String head : heads) {
      for (String name = head; restored.containsKey(name); name = successors.get(name)) {
        ordered.add(restored.remove(name));
      }
    }
    ordered.addAll(duplicates);
    return ordered;
  }
}
