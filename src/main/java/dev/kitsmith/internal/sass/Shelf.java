package dev.kitsmith.internal.sass;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of one file that differ only in what was asked on the way. A build inherits only
 * those that the build before took, or every value that a token ever had would leave one behind.
 */
final class Shelf {
  private final Lock lock = new ReentrantLock();
  private List<Outcome> taken = new ArrayList<>();
  private List<Outcome> inherited = new ArrayList<>();
  private @Nullable Object build;

  /** Does {@code work} now, unless another thread is at this shelf; then the supplier does it. */
  <T> Supplier<T> inTurn(Supplier<T> work) {
    if (lock.tryLock()) {
      T result = unlockingAfter(work);
      return () -> result;
    }
    return () -> {
      lock.lock();
      return unlockingAfter(work);
    };
  }

  private <T> T unlockingAfter(Supplier<T> work) {
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }

  /** Hands the shelf to a build, if another had it last. */
  void openFor(Object next, Predicate<Outcome> holdsStill) {
    if (!next.equals(build)) {
      build = next;
      inherited = taken;
      taken = new ArrayList<>();
      inherited.removeIf(holdsStill.negate());
    }
  }

  /** An outcome that fits, or else a new one. */
  Optional<Outcome> take(Predicate<Outcome> fits, Supplier<Optional<Outcome>> make) {
    for (Outcome outcome : taken) {
      if (fits.test(outcome)) {
        return Optional.of(outcome);
      }
    }
    for (Outcome outcome : inherited) {
      if (fits.test(outcome)) {
        taken.add(outcome);
        return Optional.of(outcome);
      }
    }
    Optional<Outcome> made = make.get();
    made.ifPresent(taken::add);
    return made;
  }
}
