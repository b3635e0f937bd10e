package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Fault;
import java.util.List;

/** A function that is evaluated at build time, on resolved values. */
public interface Operation {
  /** The result. Throws a {@link Fault} at {@code span} if the arguments are invalid. */
  Value apply(List<Value> arguments, Span span);
}
