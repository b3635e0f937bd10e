package dev.kitsmith.internal.query;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Fault;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a query ended: with a value or with a fault, and with what it reported on the way. */
record QueryResult<V>(@Nullable V value, @Nullable Fault fault, List<Diagnostic> diagnostics) {
  V valueOrThrow() {
    if (fault != null) {
      throw fault;
    }
    return requireNonNull(value);
  }

  boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return fault != null;
  }

  /** Comparing objects is enough, since {@link #replacing} keeps the older of two equal values. */
  boolean hasValueOf(QueryResult<?> other) {
    return value != null && value == other.value;
  }

  /** This result, with the very value of the {@code earlier} one if the two are equal. */
  QueryResult<V> replacing(@Nullable QueryResult<V> earlier) {
    return earlier != null && Objects.deepEquals(value, earlier.value)
        ? new QueryResult<>(earlier.value, fault, diagnostics)
        : this;
  }
}
