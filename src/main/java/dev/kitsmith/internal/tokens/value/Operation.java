package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Fault;
import java.util.List;

/** Something that is computed from values once they are known. */
public interface Operation {
  /** The result, or a {@link Fault} at {@code span} if the arguments do not suit. */
  Value apply(List<Value> arguments, Span span);
}
