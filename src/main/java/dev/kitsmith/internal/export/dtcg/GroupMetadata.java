package dev.kitsmith.internal.export.dtcg;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.dialect.ExtensionFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the sources say about one group. Where several files describe it, the first to be added
 * wins.
 */
final class GroupMetadata {
  private final Map<String, Node> extensions = new LinkedHashMap<>();
  private @Nullable Node description;
  private @Nullable Node deprecated;

  static boolean isIn(Node.Mapping group) {
    return group.has("$description") || group.has("$deprecated") || group.has("$extensions");
  }

  void add(Node.Mapping group) {
    description = description == null ? group.get("$description") : description;
    deprecated = deprecated == null ? group.get("$deprecated") : deprecated;
    if (group.get("$extensions") instanceof Node.Mapping all) {
      all.entries().forEach(entry -> extensions.putIfAbsent(entry.key(), entry.value()));
      extensions.remove(ExtensionFormat.NAME);
    }
  }

  /** Tokens inherit a group's deprecation, so it is left out unless it holds for all of them. */
  Map<String, Object> json(boolean allDeprecated) {
    return Json.object(
        "$description", description,
        "$deprecated", allDeprecated ? deprecated : null,
        "$extensions", extensions.isEmpty() ? null : extensions);
  }
}
