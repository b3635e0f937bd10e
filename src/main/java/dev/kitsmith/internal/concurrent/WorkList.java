package dev.kitsmith.internal.concurrent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Some items to work on. Each thread that runs it takes the next ones, until none is left. */
final class WorkList<T, R> implements Runnable {
  /** Many small items are taken several at a time, so that threads seldom meet. */
  private static final int MOST_TURNS = 256;

  private final List<T> items;
  private final Function<? super T, ? extends R> work;
  private final int step;
  private final List<R> results;
  private final AtomicInteger next = new AtomicInteger();

  // Guarded by this.
  private int unfinished;
  private int firstFailed = Integer.MAX_VALUE;
  private volatile @Nullable Throwable failure;

  WorkList(List<T> items, Function<? super T, ? extends R> work) {
    this.items = items;
    this.work = work;
    this.step = 1 + items.size() / MOST_TURNS;
    this.results = new ArrayList<>(Collections.nCopies(items.size(), null));
    this.unfinished = items.size();
  }

  @Override
  public void run() {
    int size = results.size();
    for (int start = next.getAndAdd(step); start < size; start = next.getAndAdd(step)) {
      int end = Math.min(start + step, size);
      // After an error such as a lack of memory, each further item would only take long to fail.
      for (int index = start; index < end && !(failure instanceof Error); index++) {
        try {
          results.set(index, work.apply(items.get(index)));
        } catch (Throwable thrown) {
          fail(index, thrown);
        }
      }
      finish(end - start);
    }
  }

  private synchronized void fail(int index, Throwable thrown) {
    if (index < firstFailed) {
      firstFailed = index;
      failure = thrown;
    }
  }

  private synchronized void finish(int count) {
    unfinished -= count;
    if (unfinished == 0) {
      notifyAll();
    }
  }

  /**
   * Waits for every item, so that none is left running behind one that has failed. What the first
   * of the items threw is thrown again as it was.
   */
  synchronized List<R> results() {
    try {
      while (unfinished > 0) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException exception
          ? exception
          : new IllegalStateException(failure);
    }
    return results;
  }
}
