package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.Engine;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.Result;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;

/** libsass, in up to one child JVM for each core. Children start when there is work for them. */
public final class LibsassEngine implements Engine {
  private final ResourceLimits limits;
  private final List<String> jvmOptions;
  private final Semaphore slots = new Semaphore(Runtime.getRuntime().availableProcessors());
  private final Set<WorkerProcess> children = new HashSet<>();
  private final Deque<WorkerProcess> idle = new ArrayDeque<>();
  private boolean closed;

  public LibsassEngine(ResourceLimits limits) {
    this(limits, List.of());
  }

  /** An engine whose children get more options, for example to pose as another platform. */
  LibsassEngine(ResourceLimits limits, List<String> jvmOptions) {
    this.limits = limits;
    this.jvmOptions = jvmOptions;
  }

  @Override
  public synchronized void warmUp() {
    // This runs in the background, and a build that fails early may be over by now.
    if (children.isEmpty() && !closed) {
      try {
        idle.push(start());
      } catch (IOException ignored) {
        // The first job tries again, and reports it.
      }
    }
  }

  @Override
  public Result compile(Job job) {
    slots.acquireUninterruptibly();
    try {
      WorkerProcess child = take();
      try {
        return child.compile(job);
      } finally {
        giveBack(child);
      }
    } finally {
      slots.release();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    children.forEach(WorkerProcess::kill);
    children.clear();
    idle.clear();
  }

  private synchronized WorkerProcess take() {
    while (!idle.isEmpty()) {
      WorkerProcess child = idle.pop();
      if (child.isAlive()) {
        return child;
      }
      discard(child);
    }
    try {
      return start();
    } catch (IOException e) {
      throw WorkerProcess.unavailable(String.valueOf(e.getMessage()));
    }
  }

  private synchronized void giveBack(WorkerProcess child) {
    if (child.isAlive()) {
      idle.push(child);
    } else {
      discard(child);
    }
  }

  private WorkerProcess start() throws IOException {
    WorkerProcess child = WorkerProcess.start(limits, jvmOptions);
    children.add(child);
    return child;
  }

  private void discard(WorkerProcess child) {
    child.kill();
    children.remove(child);
  }
}
