package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.BuildResult;
import dev.kitsmith.internal.pipeline.WriteOptions;
import dev.kitsmith.internal.serve.Watcher;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** {@code kitsmith build}. */
final class BuildCommand implements Command {
  private static final Option PROJECT =
      new Option("--project", "NAME", "build only this project; may be repeated");
  private static final Option OUT = new Option("--out", "DIR", "write here, not to the kit's out");

  private static final Option SOURCE_MAP =
      Option.flag("--source-map", "write a source map beside each stylesheet");

  private static final Option WATCH = Option.flag("--watch", "build again on every change");

  private static final Option BUNDLER = Option.internal("--bundler");
  private static final Option UNTIL_EOF = Option.internal("--until-eof");

  /** The options that {@link #options} reads. */
  static final List<Option> WHAT_TO_BUILD = List.of(PROJECT, OUT, Option.MINIFY, SOURCE_MAP);

  @Override
  public Syntax syntax() {
    List<Option> options = new ArrayList<>(WHAT_TO_BUILD);
    options.addAll(
        List.of(
            WATCH,
            Option.NO_CACHE,
            Option.FORCE,
            Option.STRICT,
            Option.CHECK,
            Option.JSON,
            Option.TIMINGS,
            BUNDLER,
            UNTIL_EOF));
    return new Syntax(
        "build", List.of("[DIR]"), "Compile a kit into every project's files", options);
  }

  static BuildOptions options(Arguments arguments) {
    return new BuildOptions(
        arguments.path(0),
        arguments.path(OUT).orElse(null),
        arguments.all(PROJECT),
        arguments.has(Option.MINIFY),
        arguments.has(SOURCE_MAP),
        arguments.has(BUNDLER));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    BuildOptions options = options(arguments);
    WriteOptions writing = BuildOutput.writeOptions(arguments);
    if (arguments.has(WATCH)) {
      if (arguments.has(Option.CHECK)) {
        throw arguments.wrong("--watch writes and --check does not; choose one");
      }
      if (arguments.has(UNTIL_EOF)) {
        interruptAtEnd(terminal.in(), Thread.currentThread());
      }
      WatchLog log = new WatchLog(arguments, terminal);
      return Watcher.watch(options, writing, BuildOutput.cache(arguments), log::report)
          ? Main.SUCCESS
          : Main.FAULT;
    }
    BuildResult result = BuildOutput.cache(arguments).build(options, writing);
    return BuildOutput.report(result, arguments, terminal);
  }

  /**
   * The system closes a parent's end of a pipe however that process ends, so a watcher that stops
   * at the end of its input is never left behind.
   */
  private static void interruptAtEnd(InputStream input, Thread watcher) {
    Runnable wait =
        () -> {
          try {
            input.transferTo(OutputStream.nullOutputStream());
          } catch (IOException e) {
            // A broken pipe has ended too.
          }
          watcher.interrupt();
        };
    Thread thread = new Thread(wait, "kitsmith-stdin");
    thread.setDaemon(true);
    thread.start();
  }
}
