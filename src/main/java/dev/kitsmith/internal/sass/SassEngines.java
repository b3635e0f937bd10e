package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.sass.dart.DartEngine;
import dev.kitsmith.internal.sass.engine.Engine;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.libsass.LibsassEngine;
import java.util.HashMap;
import java.util.Map;

/** The engines, each made when it is first asked for. They may serve one build after another. */
public final class SassEngines implements AutoCloseable {
  private final Map<SassOptions.Kind, Engine> engines = new HashMap<>();
  private final ResourceLimits allowance;

  public SassEngines() {
    this(ResourceLimits.USUAL);
  }

  SassEngines(ResourceLimits allowance) {
    this.allowance = allowance;
  }

  ResourceLimits allowance() {
    return allowance;
  }

  /** Starts an engine in the background, so that it is ready when the first file is. */
  public void warmUp(SassOptions.Kind kind) {
    Thread thread = new Thread(get(kind)::warmUp, "kitsmith-sass-start");
    thread.setDaemon(true);
    thread.start();
  }

  synchronized Engine get(SassOptions.Kind kind) {
    return engines.computeIfAbsent(kind, this::make);
  }

  private Engine make(SassOptions.Kind kind) {
    return kind == SassOptions.Kind.DART ? new DartEngine(allowance) : new LibsassEngine(allowance);
  }

  @Override
  public synchronized void close() {
    engines.values().forEach(Engine::close);
    engines.clear();
  }
}
