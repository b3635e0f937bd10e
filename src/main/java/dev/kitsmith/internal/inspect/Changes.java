package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.inspect.Change.Scope;
import dev.kitsmith.internal.inspect.Fact.Aspect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares two lists of facts. */
final class Changes {
  private Changes() {}

  static List<Change> between(List<Fact> before, List<Fact> after, Scope scope) {
    Map<List<Object>, Fact> left = new LinkedHashMap<>();
    before.forEach(fact -> left.put(List.of(fact.kind(), fact.name()), fact));
    List<Change> changes = new ArrayList<>();
    for (Fact fact : after) {
      Fact old = left.remove(List.of(fact.kind(), fact.name()));
      if (old == null) {
        changes.add(Change.added(fact, scope));
      } else {
        Set<String> details = new LinkedHashSet<>(old.aspects().keySet());
        details.addAll(fact.aspects().keySet());
        details.forEach(detail -> compare(old, fact, detail, scope).ifPresent(changes::add));
      }
    }
    left.values().forEach(fact -> changes.add(Change.removed(fact, scope)));
    return changes;
  }

  private static Optional<Change> compare(Fact old, Fact fact, String detail, Scope scope) {
    Aspect before = old.aspects().get(detail);
    Aspect after = fact.aspects().get(detail);
    if (before != null && after != null && before.value().equals(after.value())) {
      return Optional.empty();
    }
    Set<?> offered = after == null ? Set.of() : after.offers();
    boolean breaking = before != null && !offered.containsAll(before.offers());
    List<String> via = before == null || after == null ? List.of() : after.via(before);
    return Optional.of(
        new Change(
            Change.Type.CHANGED,
            fact.kind(),
            fact.name(),
            detail,
            scope,
            shown(before),
            shown(after),
            via,
            breaking));
  }

  private static @Nullable String shown(@Nullable Aspect aspect) {
    return aspect != null && aspect.shown() ? aspect.value() : null;
  }
}
