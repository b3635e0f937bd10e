package dev.kitsmith.internal.pages;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.Templates;
import dev.kitsmith.internal.blocks.content.BemjsonNode;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The start tag of a BEMJSON object: its own fields, on top of its entities' templates. */
final class Tag {
  private final Templates templates;
  private final Convention convention;
  private final Set<String> classes = new LinkedHashSet<>();
  private final Map<String, Node> parameters = new LinkedHashMap<>();
  private final Map<String, Node.Entry> attributes = new LinkedHashMap<>();
  private String name = "div";

  Tag(BemjsonNode node, Templates templates, Convention convention) {
    this.templates = templates;
    this.convention = convention;
    for (Node.Mapping fields : addEntity(node)) {
      Node tag = fields.get("tag");
      if (tag != null && !tag.isNull()) {
        name = BemjsonNode.isOff(tag) ? "" : tag.asText();
      }
      Node attrs = BemjsonNode.present(fields, "attrs");
      for (Node.Entry each : attrs == null ? List.<Node.Entry>of() : attrs.asMapping().entries()) {
        attributes.put(each.key().toLowerCase(Locale.ROOT), each);
      }
    }
  }

  /**
   * Collects the classes and {@code js} of an object. Returns the maps that give its fields, lowest
   * priority first: its templates, then the object itself.
   */
  private List<Node.Mapping> addEntity(BemjsonNode node) {
    List<Node.Mapping> sources = new ArrayList<>();
    Entity scope = node.entity();
    for (Map.Entry<Entity, Span> each : node.entities().entrySet()) {
      Entity entity = each.getKey();
      if (scope != null && (entity.equals(scope) || entity.belongsTo(scope))) {
        addClass(entity, each.getValue());
        templates.of(entity).ifPresent(sources::add);
      }
    }
    node.fields().entries().forEach(Templates::check);
    sources.add(node.fields());
    if (scope != null) {
      sources.forEach(fields -> addParameters(convention.stringify(scope), fields.get("js")));
    }
    addClasses(node.fields().get("mix"), node);
    addClasses(node.fields().get("cls"), node);
    return sources;
  }

  private void addClass(Entity entity, Span span) {
    String spelled = convention.stringify(entity);
    if (spelled.chars().anyMatch(c -> c <= ' ')) {
      throw new Fault(Code.BAD_NAME, "'" + spelled + "' cannot be a class: it has a space", span);
    }
    classes.add(spelled);
  }

  private void addClasses(@Nullable Node value, BemjsonNode host) {
    if (value instanceof Node.Sequence list) {
      list.items().forEach(item -> addClasses(item, host));
    } else if (value instanceof Node.Mapping mix) {
      addEntity(host.mixed(mix));
    } else if (value != null && !value.isNull() && !BemjsonNode.isBoolean(value)) {
      Collections.addAll(classes, value.asText().split("\\s+"));
      classes.remove("");
    }
  }

  private void addParameters(String key, @Nullable Node js) {
    if (js == null || js.isNull()) {
      return;
    }
    if (BemjsonNode.isOff(js)) {
      parameters.remove(key);
      return;
    }
    Node.Mapping own =
        js instanceof Node.Mapping map ? map : new Node.Mapping(List.of(), js.span());
    parameters.merge(key, own, (lower, upper) -> lower.asMapping().overriddenBy(own));
  }

  /** The tag's name; empty if only the object's content is rendered. */
  String name() {
    return name;
  }

  String start() {
    Map<String, @Nullable String> written = new LinkedHashMap<>();
    if (!classes.isEmpty()) {
      written.put("class", String.join(" ", classes));
    }
    if (!parameters.isEmpty()) {
      written.put("data-bem", Json.compact(parameters));
    }
    attributes.forEach(
        (key, attribute) -> {
          Node value = attribute.value();
          if (key.equals("class") && !BemjsonNode.isOff(value)) {
            written.merge(key, value.asText(), (first, more) -> first + " " + more);
          } else if (BemjsonNode.isBoolean(value)) {
            if (key.startsWith("aria-")) {
              written.putIfAbsent(attribute.key(), Boolean.toString(value.asBoolean()));
            } else if (value.asBoolean()) {
              written.putIfAbsent(attribute.key(), null);
            }
          } else if (!value.isNull()) {
            written.putIfAbsent(attribute.key(), value.asText());
          }
        });
    StringBuilder out = new StringBuilder("<").append(name);
    written.forEach(
        (key, value) -> {
          out.append(' ').append(key);
          if (value != null) {
            out.append("=\"").append(Html.text(value).markup()).append('"');
          }
        });
    return out.append('>').toString();
  }
}
