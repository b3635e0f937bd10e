package dev.kitsmith.internal.serve;

import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Predicate;

/** Waits until a build's inputs have changed, and then until the writes to them have stopped. */
final class ChangeDetector {
  /**
   * Writes have stopped after this long without one. It spans the writes of one save, and is too
   * short to notice.
   */
  private static final long QUIET_MILLIS = 5;

  private static final long HALF_SAVED_MILLIS = 150;
  private static final long LONGEST_SETTLING_MILLIS = 500;
  private static final long POLL_MILLIS = 40;

  /**
   * Polling goes on even with file events, because network and container mounts accept a watch and
   * then report nothing.
   */
  private static final long SAFETY_POLL_MILLIS = 1000;

  /** The delay before idle work starts. By then a browser has fetched what the last build wrote. */
  private static final long IDLE_MILLIS = 300;

  private final Snapshot snapshot = new Snapshot();
  private final FolderEvents events;
  private long nextScan;

  ChangeDetector(FolderEvents events) {
    this.events = events;
  }

  /** Watches these paths from now on, and returns whether the set of paths has changed. */
  boolean follow(Set<Path> paths, Predicate<Path> ignored) {
    boolean differ = snapshot.follow(paths, ignored);
    events.watch(snapshot.states());
    return differ;
  }

  /**
   * The changes so far, without waiting for one. It scans every path, and so also finds changes
   * from before a folder was watched.
   */
  NavigableSet<Path> poll() throws InterruptedException {
    if (scanAll()) {
      settle();
    }
    return snapshot.takeChanges();
  }

  /** Blocks until something has changed. If that takes a while, runs {@code whenIdle} once. */
  NavigableSet<Path> await(Runnable whenIdle) throws InterruptedException {
    long idleAt = now() + IDLE_MILLIS;
    while (true) {
      if (now() >= idleAt) {
        whenIdle.run();
        idleAt = Long.MAX_VALUE;
      }
      Set<Path> candidates = events.await(Math.max(0, Math.min(nextScan, idleAt) - now()));
      if (now() >= nextScan ? scanAll() : snapshot.scan(candidates)) {
        settle();
        NavigableSet<Path> changes = snapshot.takeChanges();
        if (!changes.isEmpty()) {
          return changes;
        }
        events.watch(snapshot.states());
      }
    }
  }

  private void settle() throws InterruptedException {
    long start = now();
    boolean changing = true;
    while (changing && now() - start < LONGEST_SETTLING_MILLIS) {
      Thread.sleep(QUIET_MILLIS);
      Set<Path> candidates = events.await(0);
      changing = events.isComplete() ? snapshot.scan(candidates) : scanAll();
      changing |= now() - start < HALF_SAVED_MILLIS && snapshot.looksHalfSaved();
    }
  }

  /**
   * Scans every path and schedules the next scan. A large kit is scanned less often, so that
   * polling takes a bounded share of one core.
   */
  private boolean scanAll() {
    long start = now();
    boolean changed = snapshot.scan();
    long cost = now() - start;
    long pause =
        events.isComplete()
            ? Math.max(SAFETY_POLL_MILLIS, 50 * cost)
            : Math.max(POLL_MILLIS, 8 * cost);
    nextScan = now() + pause;
    return changed;
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
