package dev.kitsmith.internal.icons;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds to the message about a clashing or unusable icon how to leave its file out. */
public final class ExclusionNotes {
  private ExclusionNotes() {}

  /**
   * Passes on what some work on icons has {@code found}.
   *
   * @param cure says how to leave a file out; null for one that is no icon
   */
  public static void copy(
      Diagnostics found, Function<Path, @Nullable String> cure, Diagnostics to) {
    for (Diagnostic diagnostic : found.sorted()) {
      Path file = diagnostic.file();
      boolean unusable = diagnostic.isError() || Code.ICON_FORMAT.matches(diagnostic);
      String how = unusable && file != null ? cure.apply(file) : null;
      to.add(how == null ? diagnostic : diagnostic.withNote("to leave this file out, " + how));
    }
  }

  /** A pattern for a file that can stand between single quotes, in YAML and in a shell. */
  public static String pattern(Path base, Path file) {
    return FileNames.relative(base, file).replaceAll("^-|[*{}'\\\\\\p{Cntrl}]", "?");
  }
}
