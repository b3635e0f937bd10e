package dev.kitsmith.internal.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Spreads independent work over the processors. Calls may nest. */
public final class Parallel {
  private static final ForkJoinPool POOL =
      new ForkJoinPool(Runtime.getRuntime().availableProcessors());

  private Parallel() {}

  /** Applies {@code work} to every item, and returns the results in the order of the items. */
  public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> work) {
    if (items.size() < 2) {
      return items.isEmpty() ? List.of() : List.of(work.apply(items.get(0)));
    }
    List<FutureTask<R>> tasks = new ArrayList<>(items.size());
    for (T item : items) {
      tasks.add(new FutureTask<>(() -> work.apply(item)));
    }
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
            tasks.get(i).run();
          }
        };
    // The caller works too, and waits only for tasks already under way, so a full pool cannot
    // deadlock a nested call.
    for (int helpers = Math.min(POOL.getParallelism(), tasks.size()) - 1; helpers > 0; helpers--) {
      POOL.execute(drain);
    }
    drain.run();
    // No task is left running behind one that has failed.
    tasks.forEach(Parallel::awaitEnd);
    List<R> results = new ArrayList<>(tasks.size());
    for (FutureTask<R> task : tasks) {
      results.add(await(task));
    }
    return results;
  }

  public static <T> void forEach(List<T> items, Consumer<? super T> work) {
    var unused =
        map(
            items,
            item -> {
              work.accept(item);
              return item;
            });
  }

  private static void awaitEnd(Future<?> task) {
    try {
      task.get();
    } catch (ExecutionException thrownAgainInOrder) {
      // The first in the order of the items is the one that counts.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Starts {@code work} in the background. The supplier waits for it, or does it if none has. */
  public static <R> Supplier<R> start(Supplier<R> work) {
    FutureTask<R> task = new FutureTask<>(work::get);
    POOL.execute(task);
    return () -> {
      task.run();
      return await(task);
    };
  }

  /** The task's result. What the task threw is thrown again as it was. */
  private static <R> R await(Future<R> task) {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}
