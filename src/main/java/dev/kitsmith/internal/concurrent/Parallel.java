package dev.kitsmith.internal.concurrent;

import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Spreads independent work over the processors. Calls may nest. */
public final class Parallel {
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
  private static final long IDLE_SECONDS = 60;

  /** A fork-join pool would cost more to start, since it links method handles. */
  private static final ThreadPoolExecutor POOL =
      new ThreadPoolExecutor(
          PROCESSORS,
          PROCESSORS,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          Parallel::daemon);

  static {
    POOL.allowCoreThreadTimeOut(true);
  }

  private Parallel() {}

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "kitsmith-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Applies {@code work} to every item, and returns the results in the order of the items. */
  public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> work) {
    if (items.size() < 2) {
      return items.isEmpty() ? List.of() : List.of(work.apply(items.get(0)));
    }
    WorkList<T, R> list = new WorkList<>(items, work);
    // The caller works too, and waits only for items already under way, so a full pool cannot
    // deadlock a nested call.
    for (int helpers = Math.min(PROCESSORS, items.size()) - 1; helpers > 0; helpers--) {
      POOL.execute(list);
    }
    list.run();
    return list.results();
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

  /** Starts {@code work} in the background. The supplier waits for it, or does it if none has. */
  public static <R> Supplier<R> start(Supplier<R> work) {
    WorkList<Supplier<R>, R> list = new WorkList<>(List.of(work), Supplier::get);
    POOL.execute(list);
    return () -> {
      list.run();
      return list.results().get(0);
    };
  }
}
