package dev.kitsmith.internal.serve;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.pipeline.BuildResult;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.OutputWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One build of a watcher.
 *
 * @param causes the sources that changed; none for the first build
 * @param millis the time taken to compile and write
 */
public record Rebuild(List<Path> causes, BuildResult result, long millis) {
  public Compilation compilation() {
    return result.compilation();
  }

  public List<Diagnostic> diagnostics() {
    return result.diagnostics();
  }

  /** What changed on disk; null if the build failed. */
  public OutputWriter.@Nullable Changes written() {
    return result.changes();
  }

  public boolean failed() {
    return written() == null;
  }

  /** Whether this build only confirmed what {@code previous} had found. */
  boolean repeats(Rebuild previous) {
    return causes.isEmpty()
        && (written() == null || written().isEmpty())
        && failed() == previous.failed()
        && diagnostics().equals(previous.diagnostics());
  }
}
