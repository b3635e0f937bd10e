package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.content.BemjsonNode;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Markup;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The {@code tag}, {@code attrs} and {@code js} with which entities are rendered from BEMJSON. */
public final class Templates {
  public static final Templates NONE = new Templates(Map.of());

  private static final List<String> KEYS = List.of("tag", "attrs", "js");

  private final Map<Entity, Node.Mapping> fields;

  private Templates(Map<Entity, Node.Mapping> fields) {
    this.fields = fields;
  }

  /** One entity's {@code template.yaml}. Faulty keys are reported and left out. */
  public static Templates read(Entity entity, Node file, Diagnostics diagnostics) {
    Node.Mapping written = file.asMapping().allowOnly(KEYS, diagnostics);
    List<Node.Entry> sound = new ArrayList<>();
    for (Node.Entry field : written.entries()) {
      if (KEYS.contains(field.key())) {
        diagnostics.attempt(() -> check(field)).ifPresent(sound::add);
      }
    }
    return new Templates(Map.of(entity, new Node.Mapping(sound, written.span())));
  }

  /** The field, if it is fit to render. It is a template's, or an object's in BEMJSON. */
  public static Node.Entry check(Node.Entry field) {
    Node value = field.value();
    if (BemjsonNode.isOff(value)) {
      return field;
    }
    switch (field.key()) {
      case "tag" -> {
        if (BemjsonNode.isBoolean(value)) {
          throw value.expected("the name of a tag");
        }
        Markup.checkTagName(value.asText(), value.span());
      }
      case "attrs" -> value.asMapping().entries().forEach(Templates::checkAttribute);
      case "js" -> {
        if (!BemjsonNode.isBoolean(value) && !(value instanceof Node.Mapping)) {
          throw value.expected("true, false or a map of parameters");
        }
      }
      default -> {}
    }
    return field;
  }

  private static void checkAttribute(Node.Entry attribute) {
    Node value = attribute.value();
    Markup.checkAttributeName(attribute.key(), attribute.keySpan());
    if (!value.isNull()) {
      Markup.checkAddress(attribute.key(), value.asText(), value.span());
    }
  }

  /** These with {@code upper} on top, key by key. */
  public Templates overriddenBy(Templates upper) {
    Map<Entity, Node.Mapping> merged = new HashMap<>(fields);
    upper.fields.forEach((entity, own) -> merged.merge(entity, own, Node.Mapping::overriddenBy));
    return new Templates(merged);
  }

  /** The templates of those entities that have one, in the order of their classes. */
  public Map<String, Node> byClass(Collection<Entity> entities, Convention convention) {
    Map<String, Node> byClass = new TreeMap<>();
    for (Entity entity : entities) {
      of(entity).ifPresent(own -> byClass.put(convention.stringify(entity), own));
    }
    return byClass;
  }

  public Optional<Node.Mapping> of(Entity entity) {
    return Optional.ofNullable(fields.get(entity));
  }
}
