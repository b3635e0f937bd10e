package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.concurrent.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects diagnostics from any thread, each once however many projects report it. */
public final class Diagnostics {
  private final Map<List<?>, Diagnostic> all = new HashMap<>();

  public synchronized void add(Diagnostic diagnostic) {
    all.putIfAbsent(parts(diagnostic), diagnostic);
  }

  /** Equal when the diagnostics are. A record's own {@code equals} takes 30 ms to link. */
  private static List<?> parts(Diagnostic of) {
    List<@Nullable Object> parts =
        new ArrayList<>(
            Arrays.asList(of.severity(), of.code(), of.message(), of.file(), parts(of.span())));
    for (Diagnostic.Note note : of.notes()) {
      parts.add(List.of(note.message(), parts(note.span())));
    }
    return parts;
  }

  private static List<?> parts(@Nullable Span span) {
    return span == null ? List.of() : List.of(span.source(), span.start(), span.end());
  }

  public synchronized void addAll(Collection<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      add(diagnostic);
    }
  }

  /** Adds what was found in files that no build depends on, with each error as a warning. */
  public void addAsWarnings(Diagnostics found) {
    for (Diagnostic each : found.sorted()) {
      add(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              each.code(),
              each.message(),
              each.file(),
              each.span(),
              each.notes()));
    }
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
    for (Diagnostic diagnostic : all.values()) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** Everything so far, by file and position, so that the order does not depend on threads. */
  public synchronized List<Diagnostic> sorted() {
    List<Diagnostic> sorted = new ArrayList<>(all.values());
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.comparing((Diagnostic d) -> Objects.toString(d.file(), ""))
              .thenComparingInt(d -> d.span() == null ? 0 : d.span().start())
              .thenComparing(Diagnostic::message)
              .thenComparing(d -> d.notes().toString()));
    }
    return List.copyOf(sorted);
  }

  /**
   * The results of {@code work} on each item, side by side. One that ends in a fault is left out.
   */
  public <T, R> List<R> attemptEach(List<T> items, Function<T, R> work) {
    List<R> results = new ArrayList<>(items.size());
    Parallel.map(items, item -> attempt(() -> work.apply(item)))
        .forEach(result -> result.ifPresent(results::add));
    return results;
  }
}
