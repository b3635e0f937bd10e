package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memory;
import dev.kitsmith.internal.sass.SassEngines;

/**
 * Builds one after another, as a watcher needs. The Sass engines stay running, and each build
 * reuses what the one before made from the same content, so it need not be told what has changed.
 */
public final class KitSession implements AutoCloseable {
  private final SassEngines engines = new SassEngines();
  private Memory memory = Memory.lasting();
  private Memory lastGood = memory;

  public synchronized Compilation compile(BuildOptions options) {
    Memory current = memory;
    memory = lastGood.next();
    Inputs inputs = new Inputs(current);
    Compilation compilation = new KitCompiler(options, engines, inputs).compile();
    if (inputs.wereSteady()) {
      lastGood = compilation.fails(false) ? lastGood : current;
      memory = current.nextWith(lastGood);
    }
    return compilation;
  }

  @Override
  public void close() {
    engines.close();
  }
}
