package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.Allowance;
import dev.kitsmith.internal.sass.engine.Engine;
import dev.kitsmith.internal.sass.engine.Job;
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
  private final Allowance allowance;
  private final List<String> jvmOptions;
  private final Semaphore slots = new Semaphore(Runtime.getRuntime().availableProcessors());
  private final Set<Child> children = new HashSet<>();
  private final Deque<Child> idle = new ArrayDeque<>();
  private boolean closed;

  public LibsassEngine(Allowance allowance) {
    this(allowance, List.of());
  }

  /** An engine whose children get more options, for example to pose as another platform. */
  LibsassEngine(Allowance allowance, List<String> jvmOptions) {
    this.allowance = allowance;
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
      Child child = take();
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
    children.forEach(Child::kill);
    children.clear();
    idle.clear();
  }

  private synchronized Child take() {
    while (!idle.isEmpty()) {
      Child child = idle.pop();
      if (child.isAlive()) {
        return child;
      }
      discard(child);
    }
    try {
      return start();
    } catch (IOException e) {
      throw Child.unavailable(String.valueOf(e.getMessage()));
    }
  }

  private synchronized void giveBack(Child child) {
    if (child.isAlive()) {
      idle.push(child);
    } else {
      discard(child);
    }
  }

  private Child start() throws IOException {
    Child child = Child.start(allowance, jvmOptions);
    children.add(child);
    return child;
  }

  private void discard(Child child) {
    child.kill();
    children.remove(child);
  }
}
