package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One object of a BEMJSON tree, in its context.
 *
 * @param block the nearest block, which its children inherit
 * @param entity the block or element that it stands for; none for a plain tag
 */
public record BemjsonNode(Node.Mapping fields, @Nullable Entity block, @Nullable Entity entity) {
  /** An object that lies, at any depth, in the block {@code context}. */
  public static BemjsonNode of(Node.Mapping fields, @Nullable Entity context) {
    Node blockName = present(fields, "block");
    Node elementName = present(fields, "elem");
    Entity block = blockName == null ? context : Entity.ofBlock(blockName.asText());
    if (elementName == null) {
      return new BemjsonNode(fields, block, blockName == null ? null : block);
    }
    if (block == null) {
      throw new Fault(
          Code.MISSING_KEY, "this element lies in no block; give it a 'block'", elementName.span());
    }
    return new BemjsonNode(fields, block, block.withElement(elementName.asText()));
  }

  /**
   * An object in this one's {@code mix}. If it names no block or element, its modifiers apply to
   * this object's.
   */
  public BemjsonNode mixed(Node.Mapping mix) {
    BemjsonNode node = of(mix, block);
    return node.entity != null
        ? node
        : new BemjsonNode(
            mix, block, mix.has("elemMods") ? entity : mix.has("mods") ? block : null);
  }

  /** The entity and its modifiers that are on, in the order written, each with its place. */
  public Map<Entity, Span> entities() {
    Map<Entity, Span> entities = new LinkedHashMap<>();
    if (entity != null && block != null) {
      entities.put(entity, fields.span());
      // Older pages write an element's modifiers as mods. Beside elemMods, those are the block's.
      Node elementModifiers = present(fields, "elemMods");
      addModifiers(elementModifiers == null ? entity : block, present(fields, "mods"), entities);
      addModifiers(entity, elementModifiers, entities);
    }
    return entities;
  }

  private static void addModifiers(Entity scope, @Nullable Node modifiers, Map<Entity, Span> to) {
    for (Node.Entry entry :
        modifiers == null ? List.<Node.Entry>of() : modifiers.asMapping().entries()) {
      for (Node value : entry.value().asList()) {
        modifier(scope, entry.key(), value).ifPresent(found -> to.put(found, entry.keySpan()));
      }
    }
  }

  /** {@code true} gives the boolean modifier, and {@code false}, null and {@code ''} give none. */
  static Optional<Entity> modifier(Entity scope, String name, Node value) {
    if (isOff(value)) {
      return Optional.empty();
    }
    if (name.isEmpty()) {
      throw new Fault(Code.BAD_NAME, "this modifier has no name", value.span());
    }
    return Optional.of(
        isBoolean(value) ? scope.withModifier(name) : scope.withModifier(name, value.asText()));
  }

  /** A field's value, unless it is absent or switched off. */
  public static @Nullable Node present(Node.Mapping fields, String key) {
    Node value = fields.get(key);
    return value == null || isOff(value) ? null : value;
  }

  public static boolean isOff(Node value) {
    return value instanceof Node.Scalar scalar
        && (scalar.isNull()
            || scalar.text().isEmpty()
            || (isBoolean(scalar) && !scalar.asBoolean()));
  }

  public static boolean isBoolean(Node value) {
    return value instanceof Node.Scalar scalar && scalar.kind() == Node.Scalar.Kind.BOOLEAN;
  }
}
