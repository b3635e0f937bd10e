package dev.kitsmith.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Runs something endless on a thread of its own, until it is closed. */
public final class Background implements AutoCloseable {
  private static final int TIMEOUT_SECONDS = 30;

  private final Thread thread;

  public Background(Runnable work) {
    thread = new Thread(work);
    thread.start();
  }

  /** Waits for the next item, and fails the test if none comes. */
  public static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
    T item = queue.poll(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    assertThat(item).as("the next report").isNotNull();
    return item;
  }

  @Override
  public void close() {
    thread.interrupt();
    assertThatCode(() -> thread.join(TIMEOUT_SECONDS * 1000L)).doesNotThrowAnyException();
    assertThat(thread.isAlive()).as("still running after an interrupt").isFalse();
  }
}
