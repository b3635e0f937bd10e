package dev.kitsmith;

import dev.kitsmith.internal.lint.Linter;
import dev.kitsmith.internal.pipeline.BuildCache;
import dev.kitsmith.internal.pipeline.WriteOptions;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Compiles kits.
 *
 * <pre>{@code
 * KitResult result = Kitsmith.build(KitOptions.of(Path.of("ui-kit")).withMinify(true));
 * System.err.print(result.report());
 * if (!result.succeeded()) {
 *   throw new IllegalStateException("the kit has errors");
 * }
 * }</pre>
 *
 * <p>Bad input, and a disk that refuses, give diagnostics and not exceptions. Nothing is printed.
 *
 * <p>Any number of threads may call at once. An interrupted call runs to its end, so that no folder
 * is left half written, and returns with the thread still interrupted. A call stops the Sass
 * processes that it started, and uses only daemon threads.
 */
public final class Kitsmith {
  private Kitsmith() {}

  /**
   * Compiles a kit in memory. Neither the output folder nor {@code glyphs.lock.yaml} is written.
   *
   * <pre>{@code
   * String css = Kitsmith.compile(KitOptions.of(kit)).text("shop/styles.css");
   * }</pre>
   */
  public static KitResult compile(KitOptions options) {
    return run(options, WriteOptions.Mode.NONE);
  }

  /**
   * Compiles a kit and brings its output folder and {@code glyphs.lock.yaml} up to date, as {@code
   * kitsmith build} does. A kit that fails changes nothing. Nor does one whose output would replace
   * a file that Kitsmith did not write: see {@link KitOptions#withForce}.
   */
  public static KitResult build(KitOptions options) {
    return run(options, options.isForced() ? WriteOptions.Mode.FORCE : WriteOptions.Mode.WRITE);
  }

  /**
   * Compiles a kit, writes nothing, and gives an error with the code {@code stale-output} for each
   * file that {@link #build} would write or remove, as {@code kitsmith build --check} does.
   */
  public static KitResult check(KitOptions options) {
    return run(options, WriteOptions.Mode.CHECK);
  }

  /**
   * Finds what is probably wrong in a kit's styles, templates and tokens, as {@code kitsmith lint}
   * does. Every project is judged, and nothing is written. Each finding's code names its rule.
   */
  public static KitResult lint(KitOptions options) {
    return lint(options, List.of());
  }

  /** The same with a site's own CSS, Sass or templates, given as files and folders. */
  public static KitResult lint(KitOptions options, Collection<Path> also) {
    return lint(options, also, false);
  }

  /**
   * Lints, and rewrites the source files for each finding whose fix keeps every computed value. The
   * result has the other findings, and {@link KitResult#changed} has the files.
   */
  public static KitResult fix(KitOptions options, Collection<Path> also) {
    return lint(options, also, true);
  }

  private static KitResult lint(KitOptions options, Collection<Path> also, boolean fix) {
    Linter.Options linting =
        new Linter.Options(
            options.toBuildOptions().root(), also.stream().map(Path::toAbsolutePath).toList(), fix);
    return uninterrupted(
        () -> new KitResult(Linter.lint(linting, BuildCache.ofUser().store()), options.isStrict()));
  }

  private static KitResult run(KitOptions options, WriteOptions.Mode mode) {
    WriteOptions writing = new WriteOptions(mode, options.isStrict());
    return uninterrupted(
        () ->
            new KitResult(
                BuildCache.ofUser().build(options.toBuildOptions(), writing), options.isStrict()));
  }

  /** An interrupt closes the channel that its thread is using, so the work gets its own thread. */
  private static KitResult uninterrupted(Supplier<KitResult> work) {
    try {
      return CompletableFuture.supplyAsync(work, Kitsmith::startDaemon).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "kitsmith");
    thread.setDaemon(true);
    thread.start();
  }
}
