package dev.kitsmith.fuzz;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.report.Fault;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Feeds seeded inputs to a target, which must accept or refuse each one: any other exception, or a
 * hang, fails the test. {@code -Dfuzz.seconds=120} runs each target for that long instead of its
 * few rounds, {@code -Dfuzz.only=PNG} picks targets by name, and {@code -Dfuzz.seed=2} gives other
 * inputs.
 */
final class Fuzzer {
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final long LONG_RUN = Long.getLong("fuzz.seconds", 0);
  private static final int HANG_SECONDS = 60;
  private static final List<Integer> EDGES =
      List.of(0, 1, -1, 255, 65_536, Integer.MAX_VALUE, Integer.MIN_VALUE, -8, 1 << 30);

  interface Target<T> {
    /** Whether the input was accepted. A {@link Fault} also refuses it. */
    boolean accepts(T input) throws Exception;
  }

  /** The shortest input for each place where something was thrown. */
  private final SortedMap<String, String> crashes = new TreeMap<>();

  private volatile Object current = "";
  private final AtomicLong tried = new AtomicLong();
  private long accepted;

  private Fuzzer() {}

  static <T> void run(String name, int rounds, Function<Random, T> inputs, Target<T> target)
      throws Exception {
    assumeTrue(name.contains(System.getProperty("fuzz.only", "")));
    Fuzzer fuzzer = new Fuzzer();
    fuzzer.watch(() -> fuzzer.feed(rounds, inputs, target));
    if (LONG_RUN > 0) {
      System.out.println(name + ": " + fuzzer.tried + " inputs, " + fuzzer.accepted + " accepted");
    }
    if (!fuzzer.crashes.isEmpty()) {
      throw new AssertionError(String.join("\n\n", fuzzer.crashes.values()));
    }
    assertThat(fuzzer.accepted).as("accepted inputs").isGreaterThan(fuzzer.tried.get() / 50);
  }

  static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  /** A copy that is cut short, or has a few bytes or numbers changed. */
  static byte[] spoil(byte[] original, Random random) {
    byte[] bytes = original.clone();
    do {
      if (bytes.length < 4) {
        break;
      }
      int at = random.nextInt(bytes.length - 3);
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1, 2, 3 -> ByteBuffer.wrap(bytes).putInt(at & ~3, pick(EDGES, random));
        case 4, 5 -> bytes[at + random.nextInt(4)] = (byte) random.nextInt(18);
        default -> bytes[at + random.nextInt(4)] = (byte) random.nextInt();
      }
    } while (random.nextBoolean());
    return bytes;
  }

  /** Reads what Kitsmith itself wrote, where a fault is a failure. */
  static <T> T sound(Supplier<T> read) {
    try {
      return read.get();
    } catch (Fault fault) {
      Span span = fault.diagnostic().span();
      throw new AssertionError(
          fault.getMessage() + (span == null ? "" : " in " + span.source().line(span.line())),
          fault);
    }
  }

  static SourceText source(String file, String text) {
    return new SourceText(Path.of(file), text);
  }

  private <T> void feed(int rounds, Function<Random, T> inputs, Target<T> target) {
    Random random = new Random(SEED);
    long end = System.nanoTime() + SECONDS.toNanos(LONG_RUN);
    while (tried.get() < rounds || System.nanoTime() - end < 0) {
      T input = inputs.apply(random);
      current = input;
      try {
        accepted += target.accepts(input) ? 1 : 0;
      } catch (Fault fault) {
        // Refused.
      } catch (Throwable thrown) {
        record(thrown);
      }
      tried.incrementAndGet();
    }
  }

  private void watch(Runnable work) throws Exception {
    FutureTask<?> task = new FutureTask<>(work, null);
    Thread thread = new Thread(task, "fuzzer");
    thread.setDaemon(true);
    thread.start();
    for (long before = -1; before != tried.get(); ) {
      before = tried.get();
      try {
        task.get(HANG_SECONDS, SECONDS);
        return;
      } catch (TimeoutException e) {
        // A long run goes on while its count moves.
      }
    }
    throw new AssertionError("hangs at " + place(thread.getStackTrace()) + "\n" + shown(current));
  }

  private void record(Throwable thrown) {
    String place = place(thrown.getStackTrace());
    crashes.merge(
        thrown.getClass() + place,
        thrown + "\nat " + place + "\n" + shown(current),
        (first, next) -> next.length() < first.length() ? next : first);
  }

  private static String place(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> frame.getClassName().startsWith("dev.kitsmith"))
        .limit(3)
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .toList()
        .toString();
  }

  private static String shown(Object input) {
    return input instanceof byte[] bytes
        ? HexFormat.of().formatHex(bytes)
        : input instanceof String text ? Json.compact(text) : input.toString();
  }
}
