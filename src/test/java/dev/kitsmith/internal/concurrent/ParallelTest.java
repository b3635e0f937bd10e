package dev.kitsmith.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 1001).boxed().toList();

  @Test
  void nestedCallsKeepTheOrderOfTheirItems() {
    List<Integer> sums =
        Parallel.map(
            ITEMS,
            n ->
                Parallel.map(List.of(n, n, 1), each -> each).stream().mapToInt(each -> each).sum());

    assertThat(sums).isEqualTo(ITEMS.stream().map(n -> 2 * n + 1).toList());
  }

  @Test
  void theFirstFailureIsThrownOnceEveryItemHasRun() {
    AtomicInteger ran = new AtomicInteger();

    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    ITEMS,
                    n -> {
                      ran.incrementAndGet();
                      if (n % 100 == 7) {
                        throw new IllegalArgumentException("item " + n);
                      }
                    }))
        .hasMessage("item 7");
    assertThat(ran).hasValue(ITEMS.size());
  }

  @Test
  void startedWorkRunsOnceHoweverOftenItIsAskedFor() {
    Supplier<Integer> work = Parallel.start(new AtomicInteger()::incrementAndGet);

    assertThat(List.of(work.get(), work.get())).containsExactly(1, 1);
  }
}
