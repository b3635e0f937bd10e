package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What some pages use.
 *
 * @param entities each with the first place that names it; a template gives many that no level has
 * @param patterns for classes that are assembled at run time, or that the convention cannot parse
 * @param texts the files that were read, in which custom properties may be mentioned
 */
public record Usage(
    Map<Entity, Span> entities, List<EntityPattern> patterns, List<SourceText> texts) {
  public static final Usage EMPTY = new Usage(Map.of(), List.of(), List.of());

  /** Reads the {@code include} setting: names of entities, in which {@code *} is a wildcard. */
  public static Usage include(List<Node> items, Convention convention, Diagnostics diagnostics) {
    UsageBuilder usage = new UsageBuilder();
    ClassReader classes = new ClassReader(convention, usage);
    for (Node item : items) {
      diagnostics.guard(() -> classes.require(item.asText(), item.span()));
    }
    return usage.build();
  }

  /**
   * Whether the entity is used only as the start of a longer name, as {@code icon} is in {@code
   * icon_name_*}.
   */
  public boolean isImplied(Entity entity, Convention convention) {
    Span span = entities.get(entity);
    String name = convention.stringify(entity);
    String written = span == null ? "" : span.text().replaceAll("['\"]", "");
    return Stream.of(convention.modifierDelimiter(), convention.valueDelimiter(), "*")
        .anyMatch(next -> written.startsWith(name + next));
  }

  public Usage plus(Usage other) {
    return new UsageBuilder().add(this).add(other).build();
  }
}
