package dev.kitsmith.internal.serve;

import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Predicate;

/** Waits for inputs to change and come to rest. */
final class ChangeDetector {
  /** Long enough for the writes of one save, and too short to feel. */
  private static final long QUIET_MILLIS = 5;

  private static final long HALF_SAVED_MILLIS = 150;
  private static final long LONGEST_SETTLING_MILLIS = 500;
  private static final long POLL_MILLIS = 40;

  /** Network and container mounts accept a watch and then stay silent, so polling never stops. */
  private static final long SAFETY_POLL_MILLIS = 1000;

  /** By then a browser has fetched what the last build wrote. */
  private static final long IDLE_MILLIS = 300;

  private final Snapshot snapshot = new Snapshot();
  private final FolderEvents events;
  private long nextScan;

  ChangeDetector(FolderEvents events) {
    this.events = events;
  }

  /** Follows these paths from now on, and returns whether they are others than before. */
  boolean follow(Set<Path> paths, Predicate<Path> ignored) {
    boolean differ = snapshot.follow(paths, ignored);
    events.watch(snapshot.stamps());
    return differ;
  }

  /** What has changed by now, which includes whatever came before its folder was watched. */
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
      Set<Path> suspects = events.await(Math.max(0, Math.min(nextScan, idleAt) - now()));
      if (now() >= nextScan ? scanAll() : snapshot.scan(suspects)) {
        settle();
        NavigableSet<Path> changes = snapshot.takeChanges();
        if (!changes.isEmpty()) {
          return changes;
        }
        events.watch(snapshot.stamps());
      }
    }
  }

  private void settle() throws InterruptedException {
    long start = now();
    boolean moving = true;
    while (moving && now() - start < LONGEST_SETTLING_MILLIS) {
      Thread.sleep(QUIET_MILLIS);
      Set<Path> suspects = events.await(0);
      moving = events.isComplete() ? snapshot.scan(suspects) : scanAll();
      moving |= now() - start < HALF_SAVED_MILLIS && snapshot.looksHalfSaved();
    }
  }

  /** A large kit is scanned less often, so that waiting takes a bounded share of one core. */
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
