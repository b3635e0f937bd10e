package dev.kitsmith.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.roastedroot.quickjs4j.core.Builtins;
import io.roastedroot.quickjs4j.core.Engine;
import io.roastedroot.quickjs4j.core.GuestException;
import io.roastedroot.quickjs4j.core.HostFunction;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import run.endive.runtime.ByteArrayMemory;
import run.endive.runtime.WasmRuntimeException;
import run.endive.wasm.types.MemoryLimits;

/**
 * QuickJS, compiled to WebAssembly and from there to Java. It is given no files, no environment and
 * no function but the host's.
 */
final class QuickJs implements ScriptEngine {
  private static final int PAGES_PER_MEGABYTE = 16;

  /** Enough that the engine's own stack, of one megabyte, is always the first to run out. */
  private static final long THREAD_STACK_BYTES = 256L << 20;

  private final Engine engine;
  private final Duration timeLimit;

  QuickJs(Host host, Duration timeLimit, int megabytes) {
    HostFunction ask =
        new HostFunction(
            "ask",
            List.of(String[].class),
            String.class,
            arguments -> host.answer(List.of((String[]) arguments.get(0))));
    this.timeLimit = timeLimit;
    this.engine =
        Engine.builder()
            .addBuiltins(Builtins.builder("host").add(ask).build())
            .withMemoryFactory(
                wanted ->
                    new ByteArrayMemory(
                        new MemoryLimits(wanted.initialPages(), megabytes * PAGES_PER_MEGABYTE)))
            .build();
  }

  @Override
  public Ending run(String code) {
    FutureTask<Ending> task = new FutureTask<>(() -> execute(code));
    Thread thread = new Thread(null, task, "kitsmith-script", THREAD_STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      try {
        return task.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException late) {
        return Ending.OUT_OF_TIME;
      } finally {
        // The compiled code looks for an interrupt in every loop.
        thread.interrupt();
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("the JavaScript engine failed", e.getCause());
    }
  }

  private Ending execute(String code) {
    try {
      int compiled = engine.compileRaw(code.getBytes(UTF_8));
      engine.exec(compiled);
      engine.free(compiled);
      return Ending.FINISHED;
    } catch (GuestException aborted) {
      // Scripts' errors are caught in JavaScript, so the engine aborts only if it cannot allocate.
      return Ending.OUT_OF_MEMORY;
    } catch (WasmRuntimeException | StackOverflowError belowItsMemory) {
      // This build of QuickJS does not watch its stack, which grows down to address zero.
      return Ending.OUT_OF_STACK;
    }
  }

  @Override
  public void close() {
    engine.close();
  }
}
