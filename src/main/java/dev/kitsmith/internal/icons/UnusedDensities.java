package dev.kitsmith.internal.icons;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Warns of files that no sheet is drawn from. A whole export gets one warning for each density. */
final class UnusedDensities {
  private static final int MOST_NAMED = 5;

  private UnusedDensities() {}

  /**
   * Reports the files of these icons that the drawings do not use.
   *
   * @param obstacles why there is no 3x sheet, if there is none
   */
  static void report(
      List<Drawing> drawings, List<Supplier<String>> obstacles, Diagnostics diagnostics) {
    SortedMap<Double, List<Path>> unused = new TreeMap<>();
    for (Drawing drawing : drawings) {
      for (IconFile file : drawing.files().all()) {
        if (!drawing.uses(file.path())) {
          unused.computeIfAbsent(file.density(), density -> new ArrayList<>()).add(file.path());
        }
      }
    }
    for (Map.Entry<Double, List<Path>> files : unused.entrySet()) {
      diagnostics.add(warning(files.getKey(), files.getValue(), obstacles));
    }
  }

  private static Diagnostic warning(
      double density, List<Path> files, List<Supplier<String>> obstacles) {
    String label = Density.label(density);
    String subject =
        files.size() == 1
            ? "this " + label + " file is"
            : "this " + label + " file and " + (files.size() - 1) + " more are";
    boolean third = density == IconFiles.MOST_SHEETS;
    String reason = third ? "there can be no 3x sheet" : "sheets are drawn at 1x, 2x and 3x";
    Diagnostic warning =
        Code.UNUSED_DENSITY.warning(subject + " not used: " + reason).in(files.get(0));
    if (third) {
      for (Supplier<String> obstacle :
          obstacles.subList(0, Math.min(MOST_NAMED, obstacles.size()))) {
        warning = warning.withNote(obstacle.get());
      }
      if (obstacles.size() > MOST_NAMED) {
        warning =
            warning.withNote(
                (obstacles.size() - MOST_NAMED) + " more icons lack a fitting 3x file");
      }
    }
    return warning;
  }
}
