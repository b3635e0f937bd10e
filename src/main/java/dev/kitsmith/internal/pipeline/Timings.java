package dev.kitsmith.internal.pipeline;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** How long each stage of a build took. */
public final class Timings {
  private final Map<String, Long> nanos = new LinkedHashMap<>();

  <T> T measure(String stage, Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      nanos.put(stage, nanos.getOrDefault(stage, 0L) + System.nanoTime() - start);
    }
  }

  /** A line for each stage that ran, such as {@code resolve 12 ms}. */
  public String text() {
    StringBuilder text = new StringBuilder();
    nanos.forEach(
        (stage, time) ->
            text.append(String.format(Locale.ROOT, "%-8s%6d ms\n", stage, Math.round(time / 1e6))));
    return text.toString();
  }
}
