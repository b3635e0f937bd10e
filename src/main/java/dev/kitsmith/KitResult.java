package dev.kitsmith;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.lint.Linter;
import dev.kitsmith.internal.pipeline.BuildResult;
import dev.kitsmith.internal.pipeline.OutputWriter;
import dev.kitsmith.internal.report.DiagnosticText;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The files and diagnostics of one call to {@link Kitsmith}. It is immutable.
 *
 * <pre>{@code
 * KitResult result = Kitsmith.compile(options);
 * for (Diagnostic diagnostic : result.diagnostics()) {
 *   annotate(diagnostic.span(), diagnostic.message());
 * }
 * for (String path : result.files()) {
 *   upload(path, result.bytes(path));
 * }
 * }</pre>
 */
public final class KitResult {
  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final List<String> changed;
  private final List<Diagnostic> diagnostics;
  private final boolean succeeded;

  KitResult(BuildResult build, boolean strict) {
    if (!build.compilation().fails(strict)) {
      build.compilation().files().forEach(file -> files.put(file.path(), file.bytes()));
    }
    OutputWriter.Changes changes = build.changes();
    this.changed =
        changes == null
            ? List.of()
            : Stream.concat(changes.changed().stream(), changes.stale().stream()).sorted().toList();
    this.diagnostics = build.diagnostics();
    this.succeeded = diagnostics.stream().noneMatch(each -> strict || each.isError());
  }

  KitResult(Linter.Report lint, boolean strict) {
    this.changed = lint.fixed().stream().map(Path::toString).toList();
    this.diagnostics = lint.diagnostics();
    this.succeeded = diagnostics.stream().noneMatch(each -> strict || each.isError());
  }

  /** Whether there was no error and, under {@link KitOptions#withStrict}, no warning. */
  public boolean succeeded() {
    return succeeded;
  }

  /** Every error and warning: the kit's by file and position, then the output folder's. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * The diagnostics as the command line shows them, with full paths and no colour. It is empty if
   * there are none.
   *
   * <pre>
   * error: unknown token {color.primery}
   *   --&gt; /ui-kit/tokens/colors.yaml:7:10
   *    |
   *  7 |   link: '{color.primery}'
   *    |          ^^^^^^^^^^^^^^^
   *    = did you mean {color.primary}?
   * </pre>
   */
  public String report() {
    DiagnosticText text = new DiagnosticText(Path::toString, false);
    return String.join("\n", diagnostics.stream().map(text::render).toList());
  }

  /**
   * The paths of the compiled files within the output folder, sorted and with forward slashes, such
   * as {@code shop/styles.css}. A kit that fails has none.
   */
  public List<String> files() {
    return List.copyOf(files.keySet());
  }

  /**
   * A copy of a file's content.
   *
   * @throws NoSuchElementException if the path is not among {@link #files}
   */
  public byte[] bytes(String path) {
    byte[] bytes = files.get(path);
    if (bytes == null) {
      throw new NoSuchElementException(
          "no file '" + path + "'" + (files.isEmpty() ? "\n" + report() : " in " + files.keySet()));
    }
    return bytes.clone();
  }

  /**
   * A file's content, read as UTF-8.
   *
   * @throws NoSuchElementException if the path is not among {@link #files}
   */
  public String text(String path) {
    return new String(bytes(path), UTF_8);
  }

  /**
   * The paths in the output folder that {@link Kitsmith#build} wrote or removed, or that {@link
   * Kitsmith#check} found out of date. {@link Kitsmith#compile} does not look, and gives none.
   * After {@link Kitsmith#fix}, the full paths of the sources that it rewrote.
   */
  public List<String> changed() {
    return changed;
  }
}
