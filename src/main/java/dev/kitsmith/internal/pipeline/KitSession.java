package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.QueryEngine;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.SassEngines;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs builds, one after another. The Sass engines stay running, and each build reuses what the one
 * before made from files that have not changed.
 */
public final class KitSession implements AutoCloseable {
  private final SassEngines sass = new SassEngines();
  private final ComparedFiles compared = new ComparedFiles();
  private final QueryEngine queries;

  /** Waits for the clean-up after the last build, for which the build's result need not wait. */
  private @Nullable Supplier<?> cleanUp;

  public KitSession(BuildCache cache) {
    queries = new QueryEngine(cache.store());
  }

  /** One build, in a session of its own. */
  public static BuildResult buildOnce(BuildOptions options, WriteOptions writing) {
    return buildOnce(options, writing, new Inputs());
  }

  static BuildResult buildOnce(BuildOptions options, WriteOptions writing, Inputs inputs) {
    try (SassEngines sass = new SassEngines()) {
      return build(options, writing, inputs, sass, AtomicFiles::holds);
    }
  }

  public BuildResult build(BuildOptions options, WriteOptions writing) {
    return build(options, writing, List.of());
  }

  /** The same, where {@code changed} is known to be all that has changed since the last build. */
  public synchronized BuildResult build(
      BuildOptions options, WriteOptions writing, List<Path> changed) {
    Supplier<?> pending = cleanUp;
    cleanUp = null;
    if (pending != null) {
      var unused = pending.get();
    }
    Inputs inputs = queries.startBuild(changed);
    BuildResult result = build(options, writing, inputs, sass, compared);
    cleanUp =
        Parallel.start(
            () -> {
              queries.finishBuild(inputs, !result.compilation().fails(false));
              compared.retain(result.compilation().files());
              return this;
            });
    return result;
  }

  static BuildResult build(
      BuildOptions options,
      WriteOptions writing,
      Inputs inputs,
      SassEngines sass,
      BiPredicate<Path, byte[]> holds) {
    Pipeline pipeline = new Pipeline(options, inputs, new Diagnostics());
    try {
      return pipeline.build(sass, writing, holds);
    } catch (Fault fault) {
      return pipeline.failure(fault);
    }
  }

  @Override
  public void close() {
    sass.close();
  }
}
