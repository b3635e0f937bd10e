package dev.kitsmith.internal.query;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.report.Fault;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Does each piece of work once, however many threads ask for it. The others wait for it. */
public final class Memo<K, V> {
  private final Map<K, FutureTask<V>> results = new ConcurrentHashMap<>();

  /** The value for {@code key}. A {@link Fault} is remembered too, and thrown to every caller. */
  public V get(K key, Supplier<V> work) {
    FutureTask<V> task = results.computeIfAbsent(key, unused -> new FutureTask<>(work::get));
    task.run();
    return Parallel.await(task);
  }
}
