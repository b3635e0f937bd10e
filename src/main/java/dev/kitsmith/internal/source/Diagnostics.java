package dev.kitsmith.internal.source;

import dev.kitsmith.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects diagnostics from any thread, each once however many projects report it. */
public final class Diagnostics {
  private final Set<Diagnostic> all = new HashSet<>();

  public synchronized void add(Diagnostic diagnostic) {
    all.add(diagnostic);
  }

  public synchronized void addAll(Collection<Diagnostic> diagnostics) {
    all.addAll(diagnostics);
  }

  /** The result of {@code work}, or nothing if it ends in a {@link Fault}, which is recorded. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Fault fault) {
      add(fault.diagnostic());
      return Optional.empty();
    }
  }

  /** Runs {@code work}, and records the {@link Fault} that ends it, if one does. */
  public void guard(Runnable work) {
    try {
      work.run();
    } catch (Fault fault) {
      add(fault.diagnostic());
    }
  }

  public synchronized boolean hasErrors() {
    for (Diagnostic diagnostic : all) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** Everything so far, by file and position, so that the order does not depend on threads. */
  public synchronized List<Diagnostic> sorted() {
    List<Diagnostic> sorted = new ArrayList<>(all);
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.comparing((Diagnostic d) -> Objects.toString(d.file(), ""))
              .thenComparingInt(d -> d.span() == null ? 0 : d.span().start())
              .thenComparing(Diagnostic::message)
              .thenComparing(d -> d.notes().toString()));
    }
    return List.copyOf(sorted);
  }
}
