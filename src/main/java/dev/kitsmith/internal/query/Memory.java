package dev.kitsmith.internal.query;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Results by the content that they were made from, shared by the projects of a build and handed on
 * to the next build of a session. A key must hold all that its result depends on. Safe for any
 * thread.
 */
public final class Memory {
  /** A key that is equal only for the very same object, however large that is. */
  public static final class Same {
    private final Object object;

    public Same(Object object) {
      this.object = object;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Same that && object == that.object;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }
  }

  private record Entry(Object value, List<Diagnostic> diagnostics) {}

  private final boolean lasting;
  private final Map<List<?>, Entry> earlier;
  private final Map<List<?>, Entry> used = new ConcurrentHashMap<>();
  private final Memo<List<?>, Entry> work = new Memo<>();

  private Memory(boolean lasting, Map<List<?>, Entry> earlier) {
    this.lasting = lasting;
    this.earlier = earlier;
  }

  /** For a build that no other will follow. */
  public static Memory brief() {
    return new Memory(false, Map.of());
  }

  /** For the first build of a session. */
  public static Memory lasting() {
    return new Memory(true, Map.of());
  }

  boolean isLasting() {
    return lasting;
  }

  /** For the next build: what this one used. */
  public Memory next() {
    return new Memory(lasting, used);
  }

  /**
   * The same with what {@code lastGood} used, since a failed build may not come to most of its
   * work.
   */
  public Memory nextWith(Memory lastGood) {
    Map<List<?>, Entry> all = new HashMap<>(lastGood.used);
    all.putAll(used);
    return new Memory(lasting, all);
  }

  public <V> V get(Class<V> type, List<?> key, Supplier<V> make) {
    return type.cast(
        entry(List.of(type, key), any -> true, () -> new Entry(make.get(), List.of())).value());
  }

  /** The same for work that reports: what it said is said again whenever its result is used. */
  public <V> V get(
      Class<V> type, List<?> key, Diagnostics diagnostics, Function<Diagnostics, V> make) {
    return get(type, key, any -> true, diagnostics, make);
  }

  /** The same, where an earlier build's result counts only if it {@code holds} still. */
  <V> V get(
      Class<V> type,
      List<?> key,
      Predicate<V> holds,
      Diagnostics diagnostics,
      Function<Diagnostics, V> make) {
    Entry entry =
        entry(
            List.of(type, key),
            earlier -> holds.test(type.cast(earlier)),
            () -> {
              Diagnostics own = new Diagnostics();
              try {
                return new Entry(make.apply(own), own.sorted());
              } finally {
                diagnostics.addAll(own.sorted());
              }
            });
    diagnostics.addAll(entry.diagnostics());
    return type.cast(entry.value());
  }

  /**
   * Keeps a result from the next build, since it may be wrong for a reason that its key does not
   * hold.
   */
  public void forget(Class<?> type, List<?> key) {
    used.remove(List.of(type, key));
  }

  private Entry entry(List<?> key, Predicate<Object> holds, Supplier<Entry> make) {
    return work.get(
        key,
        () -> {
          Entry entry = earlier.get(key);
          entry = entry == null || !holds.test(entry.value()) ? make.get() : entry;
          used.put(key, entry);
          return entry;
        });
  }
}
