package dev.kitsmith.internal.query;

import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.util.List;

/**
 * A piece of work whose result the engine may reuse. Each kind is a record, named for what it does,
 * whose components are its arguments.
 *
 * <pre>{@code
 * record ParseCss(Path file) implements Query<List<CssNode>> {
 *   public List<?> key() {
 *     return List.of(file);
 *   }
 *
 *   public List<CssNode> compute(Inputs inputs, Diagnostics diagnostics) {
 *     return CssParser.parse(inputs.text(file));
 *   }
 * }
 * }</pre>
 *
 * @param <V> the result. It is immutable, and two that are equal can stand in for each other
 */
public interface Query<V> {
  /**
   * All the components, in a form that is cheap to compare; a large one goes in as an {@link
   * Identity}. The record's own {@code equals} is not used, because Java takes 30 ms to link the
   * first of those, and some more for each further record.
   */
  List<?> key();

  /**
   * Does the work. It may read only through {@code inputs}, and the result must not keep either
   * argument. A {@link Fault} that ends it is thrown to every caller.
   */
  V compute(Inputs inputs, Diagnostics diagnostics);
}
