package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a {@link Usage}, keeping the first span at which each entity or pattern occurs. */
final class UsageBuilder {
  private final Map<Entity, Span> entities = new LinkedHashMap<>();
  private final Map<String, EntityPattern> patterns = new LinkedHashMap<>();
  private final Set<SourceText> texts = new LinkedHashSet<>();

  /** Adds an entity as a page uses it: {@code b_m_v} comes with {@code b} and {@code b_m}. */
  void use(Entity entity, Span span) {
    if (entity.modifier().isPresent()) {
      entities.putIfAbsent(entity.scope().orElseThrow(), span);
      entities.putIfAbsent(entity.withModifier(entity.modifier().get()), span);
    }
    entities.putIfAbsent(entity, span);
  }

  void add(EntityPattern pattern) {
    patterns.putIfAbsent(pattern.text(), pattern);
  }

  void add(SourceText text) {
    texts.add(text);
  }

  UsageBuilder add(Usage usage) {
    usage.entities().forEach(entities::putIfAbsent);
    usage.patterns().forEach(this::add);
    texts.addAll(usage.texts());
    return this;
  }

  Usage build() {
    return new Usage(
        Collections.unmodifiableMap(entities), List.copyOf(patterns.values()), List.copyOf(texts));
  }
}
