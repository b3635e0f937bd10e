package dev.kitsmith.internal.query;

import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Results of work that finds out on its way what to read, so that no key can name its inputs. In a
 * session, such a result stays the very same object until the disk answers it differently.
 */
public final class Readings {
  private record Reading(Object value, List<Look> looks) {}

  private final Inputs inputs;
  private final Diagnostics diagnostics;

  public Readings(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /**
   * {@code read} must use only the inputs and diagnostics that it is given, and only while it runs.
   */
  public <V> V get(Class<V> type, List<?> key, BiFunction<Inputs, Diagnostics, V> read) {
    Memory memory = inputs.memory();
    if (!memory.isLasting()) {
      return memory.get(type, key, () -> read.apply(inputs, diagnostics));
    }
    Reading reading =
        memory.get(
            Reading.class,
            List.of(type, key),
            earlier -> inputs.confirms(earlier.looks()),
            diagnostics,
            own -> {
              Inputs part = new Inputs();
              try {
                return new Reading(read.apply(part, own), part.looks());
              } finally {
                inputs.include(part);
              }
            });
    return type.cast(reading.value());
  }
}
