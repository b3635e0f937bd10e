package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.sass.dart.DartEngine;
import dev.kitsmith.internal.sass.engine.Engine;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.libsass.LibsassEngine;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The engines, each made when it is first asked for. They may serve one build after another. */
public final class SassEngines implements AutoCloseable {
  private final Map<SassOptions.Kind, Engine> engines = new HashMap<>();
  private final ResourceLimits limits;
  private final Duration timeLimit;

  /**
   * Set once a compile has run past a limit, or an engine cannot run. That build starts no more:
   * with an endless loop in the prelude, each file would take its minute.
   */
  private volatile @Nullable Fault stoppedBy;

  public SassEngines() {
    this(ResourceLimits.USUAL, Duration.ofSeconds(60));
  }

  SassEngines(ResourceLimits limits, Duration timeLimit) {
    this.limits = limits;
    this.timeLimit = timeLimit;
  }

  Duration timeLimit() {
    return timeLimit;
  }

  /** Lets compiles run again, whatever stopped those of the build before. */
  public void startBuild() {
    stoppedBy = null;
  }

  /** Starts an engine in the background, so that it is ready when the first file is. */
  public void warmUp(SassOptions.Kind kind) {
    Thread thread = new Thread(get(kind)::warmUp, "kitsmith-sass-start");
    thread.setDaemon(true);
    thread.start();
  }

  /** Gives a success or a failure. Running past a limit is a {@link Fault} in {@code file}. */
  Result compile(SassOptions.Kind kind, Job job, Path file) {
    Fault earlier = stoppedBy;
    if (earlier != null) {
      throw earlier;
    }
    try {
      Result result = get(kind).compile(job);
      if (result instanceof Result.Overrun overrun) {
        throw pastLimit(overrun, file);
      }
      return result;
    } catch (Fault fault) {
      stoppedBy = fault;
      throw fault;
    }
  }

  private Fault pastLimit(Result.Overrun overrun, Path file) {
    String limit =
        switch (overrun) {
          case TIME -> Css.number(timeLimit.toMillis() / 1000.0) + " seconds";
          case MEMORY -> limits.memory() + " MB of memory";
          case OUTPUT -> limits.output() + " MB of output";
        };
    return new Fault(
        Limits.exceeded("compiling " + FileNames.of(file), limit)
            .in(file)
            .withNote("does it, or a file that it loads, hold a loop that never ends?"));
  }

  synchronized Engine get(SassOptions.Kind kind) {
    return engines.computeIfAbsent(kind, this::make);
  }

  private Engine make(SassOptions.Kind kind) {
    return kind == SassOptions.Kind.DART ? new DartEngine(limits) : new LibsassEngine(limits);
  }

  @Override
  public synchronized void close() {
    engines.values().forEach(Engine::close);
    engines.clear();
  }
}
