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
  private final File tempFolder;
  private final MessagePipe pipe;
  private final ResourceLimits limits;
  private boolean ready;

  private WorkerProcess(Process process, File tempFolder, ResourceLimits limits) {
    this.process = process;
    this.tempFolder = tempFolder;
    this.limits = limits;
    this.pipe = new MessagePipe(process.getInputStream(), process.getOutputStream());
  }

  /** Returns at once; the first job waits until the child is up. */
  static WorkerProcess start(ResourceLimits limits, List<String> jvmOptions) throws IOException {
    File tempFolder = TempFolder.create();
    try {
      return new WorkerProcess(
          WorkerCommand.of(tempFolder, limits, jvmOptions).start(), tempFolder, limits);
    } catch (IOException e) {
      TempFolder.delete(tempFolder);
      throw e;
    }
  }

  /** Runs a job. If it crashes, exceeds a limit or a callback throws, the child is killed. */
  Result compile(Job job) {
    awaitReady();
    CompletableFuture<Boolean> inTime = killAfter(job.limit());
    try {
      Result result = new LibsassCompilation(job, pipe, limits).run();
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
    TempFolder.delete(tempFolder);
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
      ready = pipe.next(printed) == Tag.READY;
      reason = ready ? "" : pipe.text();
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

  /** Kills the child after {@code limit}, unless the returned future is completed first. */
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
