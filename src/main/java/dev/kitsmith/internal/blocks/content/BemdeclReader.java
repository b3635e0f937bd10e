package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a declaration in either of its shapes, or a mixture:
 *
 * <pre>{@code
 * exports.blocks = [{name: 'a', elems: [{name: 'e', mods: [{name: 'm', vals: [{name: 'v'}]}]}]}];
 * exports.deps = [{block: 'a', elem: 'e', mod: 'm', val: 'v'}];
 * }</pre>
 */
final class BemdeclReader {
  private static final List<String> LISTS = List.of("blocks", "deps", "decl");
  private static final List<String> BLOCK_KEYS =
      List.of("name", "block", "elem", "elems", "mod", "mods", "val", "tech");
  private static final List<String> ELEMENT_KEYS = List.of("name", "elem", "mod", "mods", "val");

  private final UsageBuilder usage;
  private final ClassReader classes;
  private final Diagnostics diagnostics;

  BemdeclReader(UsageBuilder usage, ClassReader classes, Diagnostics diagnostics) {
    this.usage = usage;
    this.classes = classes;
    this.diagnostics = diagnostics;
  }

  void read(Node declaration) {
    if (declaration instanceof Node.Mapping map && LISTS.stream().anyMatch(map::has)) {
      LISTS.forEach(key -> listAt(map, key).forEach(this::item));
    } else {
      declaration.asList().forEach(this::item);
    }
  }

  private void item(Node item) {
    diagnostics.guard(
        () -> {
          if (item instanceof Node.Mapping fields) {
            block(fields.allowOnly(BLOCK_KEYS, diagnostics));
          } else {
            classes.require(item.asText(), item.span());
          }
        });
  }

  private void block(Node.Mapping fields) {
    Entity block = Entity.ofBlock(name(fields, "block"));
    List<Node> elements = listAt(fields, "elem");
    if (elements.isEmpty()) {
      useWithModifiers(block, fields);
    }
    for (Node element : elements) {
      useWithModifiers(element(block, element), fields);
    }
    listAt(fields, "elems").forEach(element -> element(block, element));
  }

  private Entity element(Entity block, Node item) {
    Entity element = block.withElement(name(item, "elem"));
    usage.use(element, item.span());
    if (item instanceof Node.Mapping fields) {
      useWithModifiers(element, fields.allowOnly(ELEMENT_KEYS, diagnostics));
    }
    return element;
  }

  private void useWithModifiers(Entity scope, Node.Mapping fields) {
    usage.use(scope, fields.span());
    for (Node modifier : listAt(fields, "mod")) {
      modifier(scope, name(modifier, "name"), fields.get("val"), modifier.span());
    }
    if (fields.get("mods") instanceof Node.Mapping byName) {
      byName
          .entries()
          .forEach(entry -> modifier(scope, entry.key(), entry.value(), entry.keySpan()));
      return;
    }
    for (Node modifier : listAt(fields, "mods")) {
      Node values = modifier instanceof Node.Mapping map ? map.get("vals") : null;
      modifier(scope, name(modifier, "name"), values, modifier.span());
    }
  }

  private void modifier(Entity scope, String name, @Nullable Node values, Span span) {
    if (values == null || (values instanceof Node.Sequence list && list.items().isEmpty())) {
      values = new Node.Scalar("true", Node.Scalar.Kind.BOOLEAN, span);
    }
    for (Node item : values.asList()) {
      Node value = item instanceof Node.Mapping map ? map.require("name") : item;
      BemjsonNode.modifier(scope, name, value).ifPresent(found -> classes.read(found, span));
    }
  }

  /** The name of an item, which is the item itself, its {@code name} or its {@code key}. */
  private static String name(Node item, String key) {
    Node name =
        item instanceof Node.Mapping map ? map.require(map.has("name") ? "name" : key) : item;
    if (BemjsonNode.isOff(name)) {
      throw name.expected("a name");
    }
    return name.asText();
  }

  private static List<Node> listAt(Node.Mapping fields, String key) {
    return fields.read(key, Node::asList, List.of());
  }
}
