package dev.kitsmith.internal.pipeline.cache;

import dev.kitsmith.internal.io.UserCache;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.KitCompiler;
import dev.kitsmith.internal.pipeline.Version;
import dev.kitsmith.internal.query.Inputs;
import java.io.File;
import java.util.Optional;

/**
 * Remembers the last good build of each kit, with a fingerprint of every answer that it had from
 * the disk. While the disk gives the same answers, that build is the result. A cache that is
 * damaged or cannot be written is passed over in silence.
 */
public final class BuildCache {
  private static final int CAPACITY = 256 << 20;

  private final EntryFolder entries;

  BuildCache(EntryFolder entries) {
    this.entries = entries;
  }

  /**
   * The user's cache. There is none for loose classes, which cannot tell when they have changed.
   */
  public static Optional<BuildCache> ofUser() {
    File jar = new File(System.getProperty("java.class.path", ""));
    if (!jar.isFile() || !Version.isPackaged()) {
      return Optional.empty();
    }
    // Java's own zlib compresses the sprite sheets, so another Java may give other bytes.
    String program =
        String.join(
            " ",
            Version.current(),
            Long.toString(jar.length()),
            Long.toString(jar.lastModified()),
            System.getProperty("java.home"),
            System.getProperty("java.vm.version"));
    return Optional.of(
        new BuildCache(new EntryFolder(UserCache.folder().resolve("builds"), CAPACITY, program)));
  }

  /** The remembered build, if nothing that it read has changed. */
  public Optional<Compilation> find(BuildOptions options) {
    Entry entry = entries.read(key(options));
    return entry != null && entry.holds() ? Optional.of(entry.compilation()) : Optional.empty();
  }

  /**
   * Compiles, and remembers the result. An error is not kept, as the machine may have caused it.
   */
  public Compilation compile(BuildOptions options) {
    Inputs inputs = new Inputs();
    Compilation compilation = KitCompiler.compile(options, inputs);
    if (inputs.wereSteady()
        && inputs.areWhole()
        && !compilation.fails(false)
        && compilation.locks().isEmpty()) {
      entries.write(key(options), Entry.of(inputs, compilation));
    }
    return compilation;
  }

  private static String key(BuildOptions options) {
    return String.join(
        "\0",
        options.root().toAbsolutePath().toString(),
        String.valueOf(options.out()),
        Boolean.toString(options.minify()),
        Boolean.toString(options.sourceMap()),
        Integer.toString(options.projects().size()),
        String.join("\0", options.projects()));
  }
}
