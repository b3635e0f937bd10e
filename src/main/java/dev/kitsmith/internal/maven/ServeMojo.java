package dev.kitsmith.internal.maven;

import dev.kitsmith.KitOptions;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.pipeline.BuildCache;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.OutputWriter;
import dev.kitsmith.internal.pipeline.WriteOptions;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Plural;
import dev.kitsmith.internal.serve.DevServer;
import dev.kitsmith.internal.serve.Rebuild;
import dev.kitsmith.internal.serve.Variant;
import dev.kitsmith.internal.serve.Watcher;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Builds a kit on every change and shows it in the browser, until Maven is stopped. */
@Mojo(name = "serve", threadSafe = true)
public final class ServeMojo extends KitMojo {
  private static final int LAST_PORT = 65_535;

  /** The port, or 0 for any free one. Without it, the first free one from 4800. */
  @Parameter(property = "kitsmith.port")
  @Nullable Integer port;

  /** The stylesheets to serve: auto (by browser), default or windows. */
  @Parameter(property = "kitsmith.variant", defaultValue = "auto")
  String variant = "auto";

  /** Replaces files in the way that Kitsmith did not write. */
  @Parameter(property = "kitsmith.force", defaultValue = "false")
  boolean force;

  @Override
  void run(KitOptions options) throws MojoFailureException {
    BuildOptions building =
        new BuildOptions(kit.toPath(), out.toPath(), projects, minify, sourceMap);
    WriteOptions writing =
        new WriteOptions(force ? WriteOptions.Mode.FORCE : WriteOptions.Mode.WRITE, strict);
    try (DevServer server = DevServer.start(kit.toPath(), port(), variant(), this::show)) {
      getLog().info("Serving " + server.address() + " until you press Ctrl+C");
      Consumer<Rebuild> publish = server::publish;
      Watcher.watch(building, writing, BuildCache.ofUser(), publish.andThen(this::logBuild));
    } catch (Fault portTaken) {
      throw new MojoFailureException(
          portTaken.getMessage()
              + "; choose another with -Dkitsmith.port, where 0 takes any free one");
    }
  }

  private OptionalInt port() throws MojoFailureException {
    if (port != null && (port < 0 || port > LAST_PORT)) {
      throw new MojoFailureException("<port> must be from 0 to " + LAST_PORT + ", not " + port);
    }
    return port == null ? OptionalInt.empty() : OptionalInt.of(port);
  }

  private Variant variant() throws MojoFailureException {
    for (Variant known : Variant.values()) {
      if (known.name().equalsIgnoreCase(variant)) {
        return known;
      }
    }
    throw new MojoFailureException("<variant> must be auto, default or windows, not " + variant);
  }

  private String show(Path file) {
    return FileNames.relative(kit.toPath(), file);
  }

  private void logBuild(Rebuild build) {
    int errors = log(build.diagnostics());
    OutputWriter.Changes written = build.written();
    String summary =
        written == null
            ? Plural.count(errors, "error") + "; the last good files are still served"
            : Plural.count(written.changed().size() + written.stale().size(), "file")
                + " changed in "
                + out;
    getLog().info(summary + " (" + build.millis() + " ms)");
  }
}
