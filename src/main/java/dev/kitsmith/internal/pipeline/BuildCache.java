package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.io.UserCache;
import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.query.StoreReader;
import dev.kitsmith.internal.query.StoreWriter;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps the last successful build of each kit in a {@link ResultStore}, for a later process. */
public final class BuildCache implements Codec<Compilation> {
  private static final int CAPACITY = 256 << 20;

  private final ResultStore store;

  BuildCache(ResultStore store) {
    this.store = store;
  }

  /**
   * The user's cache. There is none for loose classes, which cannot tell when they have changed.
   */
  public static Optional<BuildCache> ofUser() {
    Optional<File> file = Version.programFile();
    if (file.isEmpty()) {
      return Optional.empty();
    }
    // Java's own zlib compresses the sprite sheets, so another Java may give other bytes.
    String program =
        String.join(
            " ",
            Version.current(),
            Long.toString(file.get().length()),
            Long.toString(file.get().lastModified()),
            System.getProperty("java.home"),
            System.getProperty("java.vm.version"));
    return Optional.of(
        new BuildCache(new ResultStore(UserCache.folder().resolve("builds"), CAPACITY, program)));
  }

  /** Builds a kit, unless nothing that its last build read has changed. A check stores nothing. */
  public BuildResult build(BuildOptions options, WriteOptions writing) {
    Timings timings = new Timings();
    Optional<Compilation> found = timings.measure("cache", () -> find(options));
    if (found.isPresent()) {
      return writing.apply(found.get(), timings);
    }
    Inputs inputs = new Inputs();
    BuildResult result = KitSession.buildOnce(options, writing, inputs);
    Compilation compilation = result.compilation();
    // An error may be the machine's, and a lock that needs new text is about to change.
    if (writing.mode() != WriteOptions.Mode.CHECK
        && !compilation.fails(false)
        && compilation.locks().isEmpty()) {
      store.save(key(options), this, compilation, inputs);
    }
    return result;
  }

  Optional<Compilation> find(BuildOptions options) {
    return store.find(key(options), this, new Inputs());
  }

  private static String key(BuildOptions options) {
    return String.join(
        "\0",
        options.root().toAbsolutePath().toString(),
        String.valueOf(options.out()),
        Boolean.toString(options.minify()),
        Boolean.toString(options.sourceMap()),
        Boolean.toString(options.bundler()),
        Integer.toString(options.projects().size()),
        String.join("\0", options.projects()));
  }

  @Override
  public void write(Compilation compilation, StoreWriter out) throws IOException {
    out.path(compilation.target().folder());
    out.text(compilation.target().ledger());
    out.list(compilation.target().projects(), out::text);
    out.list(
        compilation.files(),
        file -> {
          out.text(file.path());
          out.bytes(file.bytes());
        });
    out.list(compilation.diagnostics(), out::warning);
  }

  /** Only a watcher needs the paths of the inputs, and it does not use the cache. */
  @Override
  public Compilation read(StoreReader in) {
    return new Compilation(
        new Compilation.Target(in.path(), in.text(), in.list(in::text)),
        in.list(() -> new OutputFile(in.text(), in.bytes())),
        Map.of(),
        in.list(in::warning),
        Set.of());
  }
}
