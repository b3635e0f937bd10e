package dev.kitsmith.internal.build;

import dev.kitsmith.internal.sass.SassEngines;

/** Builds one after another, as a watcher needs. The Sass engines stay running between them. */
public final class KitSession implements AutoCloseable {
  private final SassEngines engines = new SassEngines();

  public synchronized Compilation compile(BuildOptions options) {
    return new KitCompiler(options, engines).compile();
  }

  @Override
  public void close() {
    engines.close();
  }
}
