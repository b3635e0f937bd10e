package dev.kitsmith.internal.sass.dart;

import dev.kitsmith.internal.io.UserCache;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.engine.Engine;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.Result;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.*;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Dart Sass, with a process for each job that runs at the same time. A job's own thread talks to
 * its process, so nothing is handed between threads, and killing one job harms no other.
 */
public final class DartEngine implements Engine {
  private static final int MOST_PROCESSES = 8;

  private final ResourceLimits limits;
  private final Semaphore slots = new Semaphore(MOST_PROCESSES);
  private final ScheduledThreadPoolExecutor watchdog =
      new ScheduledThreadPoolExecutor(1, DartEngine::daemon);
  private final Thread exitHook = new Thread(this::killAll);

  // Guarded by this.
  private final List<DartProcess> running = new ArrayList<>();
  private final Deque<DartProcess> idle = new ArrayDeque<>();
  private @Nullable List<String> program;
  private boolean closed;

  public DartEngine(ResourceLimits limits) {
    this.limits = limits;
    watchdog.setRemoveOnCancelPolicy(true);
    Runtime.getRuntime().addShutdownHook(exitHook);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "kitsmith-sass-watchdog");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public synchronized void warmUp() {
    try {
      if (running.isEmpty()) {
        idle.push(take());
      }
    } catch (Fault reportedByTheFirstJob) {
      // That job tries again.
    }
  }

  @Override
  public Result compile(Job job) {
    slots.acquireUninterruptibly();
    try {
      return compile(job, take());
    } finally {
      slots.release();
    }
  }

  private Result compile(Job job, DartProcess process) {
    ScheduledFuture<?> deadline =
        watchdog.schedule(process::kill, job.limit().toNanos(), TimeUnit.NANOSECONDS);
    boolean reusable = false;
    try {
      Result result = new DartCompilation(job, process).run();
      reusable = !(result instanceof Result.Overrun);
      return result;
    } catch (ResourceLimits.Oversized e) {
      return Result.Overrun.OUTPUT;
    } catch (IOException ended) {
      if (deadline.getDelay(TimeUnit.NANOSECONDS) <= 0) {
        return Result.Overrun.TIME;
      }
      String text =
          "Dart Sass stopped unexpectedly\n"
              + "does a mixin or function call itself without end, or do rules nest thousands deep?";
      return new Result.Failure(
          new Result.Message(Result.Message.Kind.ERROR, text, List.of()), List.of());
    } finally {
      deadline.cancel(false);
      giveBack(process, reusable && deadline.getDelay(TimeUnit.NANOSECONDS) > 0);
    }
  }

  private synchronized DartProcess take() {
    while (!idle.isEmpty()) {
      DartProcess process = idle.pop();
      if (process.isAlive()) {
        return process;
      }
      running.remove(process);
    }
    try {
      if (closed) {
        throw new IOException("the build was stopped");
      }
      if (program == null) {
        program = new DartProgram(DartProgram.platform()).command(UserCache.folder());
      }
      DartProcess process = new DartProcess(program, limits);
      running.add(process);
      return process;
    } catch (IOException e) {
      program = null;
      throw new Fault(Code.SASS_ENGINE.error("cannot start Dart Sass: " + e.getMessage()));
    }
  }

  private synchronized void giveBack(DartProcess process, boolean reusable) {
    if (reusable) {
      idle.push(process);
    } else {
      process.kill();
      running.remove(process);
    }
  }

  private synchronized void killAll() {
    closed = true;
    running.forEach(DartProcess::kill);
  }

  @Override
  public void close() {
    killAll();
    watchdog.shutdownNow();
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException exiting) {
      // The hook is running already, and finds nothing left to kill.
    }
  }
}
