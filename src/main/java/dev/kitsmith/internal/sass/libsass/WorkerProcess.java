package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.libsass.MessagePipe.Tag;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One child JVM, as its parent sees it. Any thread may kill it; one at a time gives it jobs. */
final class WorkerProcess {
  private static final Duration START_LIMIT = Duration.ofMinutes(1);

  private final Process process;
  private final File scratch;
  private final MessagePipe wire;
  private final ResourceLimits allowance;
  private boolean ready;

  private WorkerProcess(Process process, File scratch, ResourceLimits allowance) {
    this.process = process;
    this.scratch = scratch;
    this.allowance = allowance;
    this.wire = new MessagePipe(process.getInputStream(), process.getOutputStream());
  }

  /** Returns at once; the first job waits until the child is up. */
  static WorkerProcess start(ResourceLimits allowance, List<String> jvmOptions) throws IOException {
    File scratch = TempFolder.create();
    try {
      return new WorkerProcess(
          WorkerCommand.of(scratch, allowance, jvmOptions).start(), scratch, allowance);
    } catch (IOException e) {
      TempFolder.delete(scratch);
      throw e;
    }
  }

  /** Runs a job. Unless that ends in the orderly way, the child is dead afterwards. */
  Result compile(Job job) {
    awaitReady();
    CompletableFuture<Boolean> inTime = killAfter(job.limit());
    try {
      Result result = new LibsassCompilation(job, wire, allowance).run();
      return inTime.complete(true) ? result : overrun(Result.Overrun.TIME);
    } catch (ResourceLimits.Oversized e) {
      inTime.complete(true);
      return overrun(Result.Overrun.OUTPUT);
    } catch (IOException e) {
      return inTime.complete(true) ? crash() : overrun(Result.Overrun.TIME);
    } catch (RuntimeException | Error fromCallback) {
      inTime.complete(true);
      kill();
      throw fromCallback;
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns when the process and its files are gone. */
  void kill() {
    boolean interrupted = Thread.interrupted();
    try {
      process.destroyForcibly().waitFor();
    } catch (InterruptedException e) {
      interrupted = true;
    }
    TempFolder.delete(scratch);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void awaitReady() {
    if (ready) {
      return;
    }
    CompletableFuture<Boolean> inTime = killAfter(START_LIMIT);
    OutputCapture printed = new OutputCapture();
    String reason;
    try {
      ready = wire.next(printed) == Tag.READY;
      reason = ready ? "" : wire.text();
    } catch (IOException e) {
      reason = ("its Java process did not start. " + printed.text()).strip();
    }
    inTime.complete(true);
    if (!ready) {
      kill();
      throw unavailable(reason);
    }
  }

  static Fault unavailable(String reason) {
    String message = "libsass cannot run on this machine: " + reason.replaceAll("\\s+", " ");
    return new Fault(
        Code.SASS_ENGINE
            .error(message)
            .withNote("libsass is built for x64 and ARM Linux with glibc, macOS and x64 Windows")
            .withNote("try `sass.engine: dart`"));
  }

  /** Completing the future first calls the kill off. */
  private CompletableFuture<Boolean> killAfter(Duration limit) {
    CompletableFuture<Boolean> inTime = new CompletableFuture<>();
    var unused =
        inTime
            .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
            .thenApply(met -> met || process.toHandle().destroyForcibly());
    return inTime;
  }

  private Result overrun(Result.Overrun overrun) {
    kill();
    return overrun;
  }

  private Result crash() {
    kill();
    if (!process.isAlive() && process.exitValue() == Worker.OUT_OF_MEMORY) {
      return Result.Overrun.MEMORY;
    }
    String text =
        "libsass crashed while compiling this file\n"
            + "it does so on some very deep nesting or recursion, and when memory runs out;"
            + " try `sass.engine: dart`";
    return new Result.Failure(
        new Result.Message(Result.Message.Kind.ERROR, text, List.of()), List.of());
  }
}
