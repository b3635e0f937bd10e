package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished build.
 *
 * @param diagnostics those of the compilation, and then those about the output folder
 * @param changes how the folder differed from the files; null if the build did not get to that
 */
public record BuildResult(
    Compilation compilation,
    List<Diagnostic> diagnostics,
    OutputWriter.@Nullable Changes changes,
    Timings timings) {}
