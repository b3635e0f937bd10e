package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands one item of a dependency file into the entities that it names. */
final class DepsShorthands {
  static final List<String> KEYS = List.of("block", "elem", "elems", "mod", "mods", "val");
  private static final List<String> ELEMENT_KEYS = List.of("elem", "mod", "mods", "val");

  /** How an item names an entity. */
  enum Role {
    /**
     * Implied by a more specific entity: {@code b} and {@code b_m} in {@code {block: b, mods: {m:
     * v}}}.
     */
    IMPLIED,
    /** As the most specific entity: {@code b_m_v} in that example. */
    EXACT,
    /** As a modifier with the value {@code '*'}. */
    ANY_VALUE
  }

  record Named(Entity entity, Role role, Span span) {}

  private final Convention convention;
  private final Diagnostics diagnostics;
  private final List<Named> named = new ArrayList<>();

  private DepsShorthands(Convention convention, Diagnostics diagnostics) {
    this.convention = convention;
    this.diagnostics = diagnostics;
  }

  /** What {@code item} names, with the parts that it leaves out taken from {@code context}. */
  static List<Named> expand(
      Node item, Entity context, Convention convention, Diagnostics diagnostics) {
    DepsShorthands shorthands = new DepsShorthands(convention, diagnostics);
    if (item instanceof Node.Mapping mapping) {
      shorthands.mapping(mapping, context);
    } else {
      shorthands.name(item);
    }
    return shorthands.named;
  }

  static boolean namesAnything(Node.Mapping item) {
    return item.has("block") || item.has("elem") || item.has("elems") || hasModifiers(item);
  }

  private static boolean hasModifiers(Node.Mapping item) {
    return item.has("mod") || item.has("mods") || item.has("val");
  }

  private void name(Node item) {
    Entity entity =
        item instanceof Node.Scalar ? convention.parse(item.asText()).orElse(null) : null;
    if (entity == null) {
      throw item.expected("the name of an entity, or a map such as {block: button}");
    }
    for (Entity ancestor : Ancestors.implied(entity)) {
      add(ancestor, Role.IMPLIED, item);
    }
    add(entity, Role.EXACT, item);
  }

  private void mapping(Node.Mapping item, Entity context) {
    Node blockName = item.get("block");
    Node place = blockName == null ? item : blockName;
    Entity block = Entity.ofBlock(blockName == null ? context.block() : word(blockName));
    if (item.has("elems")) {
      add(block, Role.IMPLIED, place);
      modifiers(item, block, null);
      elements(item.require("elems"), block, null);
      if (item.has("elem")) {
        elements(item.require("elem"), block, null);
      }
    } else if (item.has("elem")) {
      elements(item.require("elem"), block, item);
    } else if (blockName != null) {
      addWithModifiers(block, place, item, null);
    } else if (hasModifiers(item)) {
      Entity scope = context.element().map(block::withElement).orElse(block);
      addWithModifiers(scope, item, item, context.modifier().orElse(null));
    } else {
      add(context, Role.EXACT, item);
    }
  }

  /** {@code shared} holds modifiers that apply to each of the elements. */
  private void elements(Node list, Entity block, Node.@Nullable Mapping shared) {
    for (Node element : list.asList()) {
      Node.Mapping own = element instanceof Node.Mapping mapping ? mapping : null;
      if (own != null) {
        own.allowOnly(ELEMENT_KEYS, diagnostics);
      }
      for (Node name : own == null ? List.of(element) : own.require("elem").asList()) {
        Entity entity = block.withElement(word(name));
        boolean modified =
            (own != null && hasModifiers(own)) || (shared != null && hasModifiers(shared));
        add(entity, modified ? Role.IMPLIED : Role.EXACT, name);
        if (own != null) {
          modifiers(own, entity, null);
        }
        if (shared != null) {
          modifiers(shared, entity, null);
        }
      }
    }
  }

  private void addWithModifiers(
      Entity scope, Node place, Node.Mapping item, @Nullable String ownModifier) {
    add(scope, hasModifiers(item) ? Role.IMPLIED : Role.EXACT, place);
    modifiers(item, scope, ownModifier);
  }

  /** A bare {@code val} is a value of {@code ownModifier}, the modifier whose file this is. */
  private void modifiers(Node.Mapping item, Entity scope, @Nullable String ownModifier) {
    Node values = item.get("val");
    if (values != null && !item.has("mod") && ownModifier != null) {
      modifier(scope.withModifier(ownModifier), values, values);
    } else if (values != null || item.has("mod")) {
      for (Node name : item.require("mod").asList()) {
        modifier(scope.withModifier(word(name)), name, values);
      }
    }
    Node mods = item.get("mods");
    if (mods instanceof Node.Mapping byName) {
      for (Node.Entry entry : byName.entries()) {
        Node name = new Node.Scalar(entry.key(), Node.Scalar.Kind.STRING, entry.keySpan());
        modifier(scope.withModifier(word(name)), name, entry.value());
      }
    } else if (mods != null) {
      for (Node name : mods.asList()) {
        modifier(scope.withModifier(word(name)), name, null);
      }
    }
  }

  private void modifier(Entity modifier, Node name, @Nullable Node values) {
    if (values == null) {
      add(modifier, Role.EXACT, name);
      return;
    }
    for (Node value : values.asList()) {
      if (value instanceof Node.Scalar flag && flag.kind() == Node.Scalar.Kind.BOOLEAN) {
        if (flag.asBoolean()) {
          add(modifier, Role.EXACT, name);
        }
      } else if (value.asText().equals("*")) {
        add(modifier, Role.IMPLIED, name);
        add(modifier, Role.ANY_VALUE, value);
      } else if (!value.asText().isEmpty()) {
        add(modifier, Role.IMPLIED, name);
        Entity valued = modifier.withModifier(modifier.modifier().orElseThrow(), word(value));
        add(valued, Role.EXACT, value);
      }
    }
  }

  private String word(Node node) {
    String word = node.asText();
    if (!convention.isWord(word)) {
      throw node.expected("one word of a name in this naming convention");
    }
    return word;
  }

  private void add(Entity entity, Role role, Node place) {
    named.add(new Named(entity, role, place.span()));
  }
}
