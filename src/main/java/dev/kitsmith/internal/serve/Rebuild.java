package dev.kitsmith.internal.serve;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.OutputWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One build of a watcher.
 *
 * @param causes the sources that changed; none for the first build
 * @param diagnostics the compilation's, and any fault in writing it
 * @param written what changed on disk; null if the build failed
 * @param millis the time taken to compile and write
 */
public record Rebuild(
    List<Path> causes,
    Compilation compilation,
    List<Diagnostic> diagnostics,
    OutputWriter.@Nullable Changes written,
    long millis) {
  public boolean failed() {
    return written == null;
  }

  /** Whether this build only confirmed what {@code previous} had found. */
  boolean repeats(Rebuild previous) {
    return causes.isEmpty()
        && (written == null || written.isEmpty())
        && failed() == previous.failed()
        && diagnostics.equals(previous.diagnostics);
  }
}
