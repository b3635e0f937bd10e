package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * What becomes of the files of a build.
 *
 * @param strict whether a warning fails the build as an error does
 */
public record WriteOptions(Mode mode, boolean strict) {
  public static final WriteOptions IN_MEMORY = new WriteOptions(Mode.NONE, false);

  /** What is done with the output folder. */
  public enum Mode {
    /** It is not looked at. */
    NONE,
    /** Each file that differs is an error. */
    CHECK,
    WRITE,
    /** It is written, even over files that are not Kitsmith's. */
    FORCE
  }

  /** The last stage of a build. A compilation that fails changes nothing. */
  public BuildResult apply(Compilation compilation, Timings timings) {
    return apply(compilation, AtomicFiles::holds, timings);
  }

  BuildResult apply(Compilation compilation, BiPredicate<Path, byte[]> holds, Timings timings) {
    List<Diagnostic> diagnostics = new ArrayList<>(compilation.diagnostics());
    Optional<OutputWriter.Changes> changes =
        mode == Mode.NONE || compilation.fails(strict)
            ? Optional.empty()
            : timings.measure("write", () -> changes(compilation, holds, diagnostics));
    return new BuildResult(compilation, List.copyOf(diagnostics), changes.orElse(null), timings);
  }

  private Optional<OutputWriter.Changes> changes(
      Compilation compilation, BiPredicate<Path, byte[]> holds, List<Diagnostic> diagnostics) {
    if (mode != Mode.CHECK) {
      return OutputWriter.write(compilation, mode == Mode.FORCE, holds, diagnostics::add);
    }
    OutputWriter.Changes changes = OutputWriter.compare(compilation);
    diagnostics.addAll(changes.faults(compilation.target().folder()));
    return Optional.of(changes);
  }
}
