package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.io.LineEnds;
import dev.kitsmith.internal.io.TextDecoder;
import dev.kitsmith.internal.pipeline.AtomicFiles;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Rewrites files for {@code --fix}. Every byte outside the fixes stays as it is. */
final class Fixer {
  private Fixer() {}

  /** Returns the files that it has changed. One that cannot be written is reported. */
  static List<Path> apply(List<LintFinding> findings, Inputs inputs, Diagnostics diagnostics) {
    SortedMap<Path, List<LintFinding.Fix>> byFile = new TreeMap<>();
    for (LintFinding finding : findings) {
      if (finding.fix() != null) {
        byFile
            .computeIfAbsent(finding.fix().span().file(), unused -> new ArrayList<>())
            .add(finding.fix());
      }
    }
    return diagnostics.attemptEach(List.copyOf(byFile.values()), fixes -> rewrite(fixes, inputs));
  }

  private static Path rewrite(List<LintFinding.Fix> fixes, Inputs inputs) {
    SourceText source = fixes.get(0).span().source();
    Path file = inputs.realPath(source.file());
    byte[] old = inputs.textBytes(file);
    SourceText saved = TextDecoder.decode(source.file(), old);
    if (!LineEnds.normalize(saved).equals(source)) {
      throw new Fault(
          Code.IO
              .error("this file has changed since it was read, so it is not fixed")
              .in(source.file()));
    }
    TextEdits edits = new TextEdits(saved.text());
    IntUnaryOperator offsets = LineEnds.offsetsIn(saved.text());
    for (LintFinding.Fix fix : fixes) {
      edits.replace(
          offsets.applyAsInt(fix.span().start()), offsets.applyAsInt(fix.span().end()), fix.text());
    }
    try {
      PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      Set<PosixFilePermission> permissions =
          view == null ? Set.of() : view.readAttributes().permissions();
      AtomicFiles.replace(Map.of(file, TextDecoder.encodeLike(old, edits.apply())));
      if (view != null) {
        view.setPermissions(permissions);
      }
    } catch (IOException e) {
      throw Fault.io("fix this file", source.file(), e);
    }
    return source.file();
  }
}
