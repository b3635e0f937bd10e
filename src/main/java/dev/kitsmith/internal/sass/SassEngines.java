package dev.kitsmith.internal.sass;

/** The engines, each made when it is first asked for. They may serve one build after another. */
public final class SassEngines implements AutoCloseable {
  /** Starts an engine in the background, so that it is ready when the first file is. */
  public void warmUp(SassOptions.Kind kind) {}

  @Override
  public void close() {}
}
