package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a compiler made, and has not written.
 *
 * @param target where the files belong
 * @param files none if there was an error
 * @param locks lock files that need new text. They are sources too, and are never removed
 * @param inputs every file and folder that was read or looked for
 */
public record Compilation(
    Target target,
    List<OutputFile> files,
    Map<Path, byte[]> locks,
    List<Diagnostic> diagnostics,
    Set<Path> inputs) {

  /**
   * A folder, and the part of it that a compilation speaks for.
   *
   * @param ledger the name of the file in the folder that lists what Kitsmith wrote there
   * @param projects the only subfolders in which files can be stale; everywhere if empty
   */
  public record Target(Path folder, String ledger, List<String> projects) {

    boolean covers(String path) {
      return projects.isEmpty() || projects.contains(path.split("/", 2)[0]);
    }
  }

  static Compilation of(
      Target target,
      List<OutputFile> files,
      Map<Path, byte[]> locks,
      Inputs inputs,
      Diagnostics diagnostics) {
    OutputGuard.checkNames(files, diagnostics);
    return new Compilation(
        target,
        diagnostics.hasErrors() ? List.of() : List.copyOf(files),
        diagnostics.hasErrors() ? Map.of() : locks,
        diagnostics.sorted(),
        inputs.paths());
  }

  /** Whether there is an error or, if {@code strict}, a warning. */
  public boolean fails(boolean strict) {
    for (Diagnostic diagnostic : diagnostics) {
      if (strict || diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }
}
