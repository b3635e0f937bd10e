package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.io.UserCache;
import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.query.StoredReads;
import dev.kitsmith.internal.report.Fault;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Builds with a {@link ResultStore}. Besides the costly steps, which store themselves, it remembers
 * what each kit's last build read and wrote, so that a build with nothing to do runs no step at
 * all.
 */
public record BuildCache(ResultStore store) {
  public static final BuildCache NONE = new BuildCache(ResultStore.NONE);

  private static final int CAPACITY = 256 << 20;

  /**
   * The user's cache. There is none for loose classes, which cannot tell when they have changed.
   */
  public static BuildCache ofUser() {
    Path folder = UserCache.folder().resolve("builds");
    return Version.programFile()
        .map(file -> new BuildCache(new ResultStore(folder, CAPACITY, identify(file, folder))))
        .orElse(NONE);
  }

  /**
   * The same for every copy of this program. Reading all of it is slow, so that is done once for
   * each place and date. Java's own zlib compresses the sheets, so its version counts too.
   */
  private static String identify(File program, Path folder) {
    ResultStore.Key copy =
        key -> {
          key.path(program.toPath().toAbsolutePath());
          key.number(program.length());
          key.number(program.lastModified());
        };
    String content =
        new ResultStore(folder, CAPACITY, "").remember(copy, Codec.TEXT, () -> checksum(program));
    return content + " " + System.getProperty("java.vm.version");
  }

  private static String checksum(File program) {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = new FileInputStream(program)) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
      }
    } catch (IOException e) {
      throw Fault.io("read Kitsmith's own file", program.toPath(), e);
    }
    return program.length() + "-" + checksum.getValue();
  }

  /** One build. A check stores nothing. */
  public BuildResult build(BuildOptions options, WriteOptions writing) {
    Timings timings = new Timings();
    Optional<Compilation> found = timings.measure("cache", () -> find(options));
    if (found.isPresent()) {
      return writing.apply(found.get(), timings);
    }
    boolean checks = writing.mode() == WriteOptions.Mode.CHECK;
    Inputs inputs = new Inputs(checks ? store.readOnly() : store);
    BuildResult result = KitSession.buildOnce(options, writing, inputs);
    Compilation compilation = result.compilation();
    // An error may be the machine's, and a lock that needs new text is about to change.
    if (!checks && !compilation.fails(false) && compilation.locks().isEmpty()) {
      lastBuild(options).save(BuildRecord.of(compilation), inputs);
    }
    return result;
  }

  /** The last build, if its sources are unchanged and its files are still in the output folder. */
  Optional<Compilation> find(BuildOptions options) {
    Inputs inputs = new Inputs();
    return lastBuild(options).find(inputs).flatMap(last -> last.readBack(inputs.paths()));
  }

  private StoredReads<BuildRecord> lastBuild(BuildOptions options) {
    ResultStore.Key key =
        out -> {
          out.path(options.root().toAbsolutePath());
          out.text(String.valueOf(options.out()));
          out.text(options.minify() + " " + options.sourceMap() + " " + options.bundler());
          out.list(options.projects(), out::text);
        };
    return new StoredReads<>(store, key, new BuildRecord.Format());
  }
}
