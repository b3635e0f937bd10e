package dev.kitsmith.internal.script;

import static java.util.Objects.requireNonNullElse;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns what scripts report during one call into its result, or into diagnostics at their lines.
 */
final class ScriptReports {
  private static final int MOST_WARNINGS = 20;
  private static final int LONGEST_MESSAGE = 500;

  private final LoadedScripts scripts;
  private final SourceText subject;
  private final Diagnostics diagnostics;

  /** Faults that were thrown into JavaScript, which may catch them. */
  private final List<Fault> thrown = new ArrayList<>();

  private int lastLine;
  private boolean usedProgress;
  private int warnings;
  private @Nullable Fault failure;
  private @Nullable String json;
  private @Nullable ScriptPlaces places;

  ScriptReports(LoadedScripts scripts, SourceText subject, Diagnostics diagnostics) {
    this.scripts = scripts;
    this.subject = subject;
    this.diagnostics = diagnostics;
  }

  /** Gives the number by which a {@code fail} report can name the fault. */
  int keep(Fault fault) {
    thrown.add(fault);
    return thrown.size() - 1;
  }

  void hear(String report, List<String> arguments, String memoryLimit) {
    String first = arguments.get(0);
    switch (report) {
      case "progress" -> lastLine = Integer.parseInt(first);
      case "return" -> json = first;
      case "warn" -> warn(first, place(scripts.frames(arguments.get(1))));
      case "notData" ->
          warn(
              (first.isEmpty() ? "the result" : "'" + first + "'")
                  + " is "
                  + arguments.get(1)
                  + ", which is not data, so it is left out",
              places().firstKey(first));
      case "clock" -> warnOfClock(scripts.frames(first));
      case "fail" -> {
        lastLine = Integer.parseInt(arguments.get(3));
        boolean outOfMemory =
            first.equals("InternalError") && Set.of("out of memory", "").contains(arguments.get(1));
        // With no memory left for an error, the engine leaves out its message or throws null.
        failure =
            outOfMemory || (first.equals("uncaught") && arguments.get(1).equals("null"))
                ? pastLimit(memoryLimit)
                : failure(
                    first,
                    arguments.get(1),
                    scripts.frames(arguments.get(2)),
                    Integer.parseInt(arguments.get(4)));
      }
      default -> throw new IllegalArgumentException(report);
    }
  }

  /** Packages read the clock for unique ids and the like, which need no warning. */
  private void warnOfClock(List<Span> frames) {
    if (!frames.isEmpty() && !Packages.holds(frames.get(0).file())) {
      warn("scripts have no clock, so the time is always the start of 1970", frames.get(0));
    }
  }

  private void warn(String message, Span place) {
    if (++warnings <= MOST_WARNINGS) {
      Diagnostic warning = Code.SCRIPT_WARNING.warning(shortened(message)).at(place);
      diagnostics.add(
          warnings < MOST_WARNINGS
              ? warning
              : warning.withNote("any further warnings of this script are not shown"));
    }
  }

  private Fault failure(String name, String message, List<Span> frames, int fault) {
    Diagnostic error =
        fault >= 0 && fault < thrown.size()
            ? thrown.get(fault).diagnostic()
            : name.equals("SyntaxError")
                ? Code.SYNTAX.error(shortened(message))
                : Code.SCRIPT_ERROR.error(shortened(name + ": " + message));
    if (error.file() != null) {
      return new Fault(error);
    }
    Span place = place(frames);
    boolean inPackage = !frames.isEmpty() && !frames.get(0).equals(place);
    return new Fault(
        inPackage
            ? error.at(place).withNote("it was thrown here", frames.get(0))
            : error.at(place));
  }

  /** The user's own line is the one to edit, even if a package threw. */
  private Span place(List<Span> frames) {
    for (Span frame : frames) {
      if (!Packages.holds(frame.file())) {
        return frame;
      }
    }
    return frames.isEmpty() ? lastPlace() : frames.get(0);
  }

  /** Whether a message was placed by the reports of progress, which a stored run lacks. */
  boolean usedProgress() {
    return usedProgress;
  }

  private Span lastPlace() {
    usedProgress = true;
    return requireNonNullElse(scripts.line(lastLine), new Span(subject, 0, 0));
  }

  private static String shortened(String message) {
    String line = message.strip().replaceAll("\\s+", " ");
    return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line;
  }

  Fault pastLimit(String limit) {
    return new Fault(Limits.exceeded("this script", limit).at(lastPlace()));
  }

  /** The result of a call that the engine has finished. */
  Node result() {
    if (failure != null) {
      throw failure;
    }
    if (json == null) {
      throw new Fault(
          Code.SCRIPT_ERROR, "this script waits for a promise that never settles", lastPlace());
    }
    try {
      return places()
          .place(DataFiles.parse(new SourceText(Path.of("result.json"), json), diagnostics));
    } catch (Fault tooLarge) {
      throw new Fault(tooLarge.diagnostic().at(new Span(subject, 0, 0)));
    }
  }

  private ScriptPlaces places() {
    if (places == null) {
      places = new ScriptPlaces(subject, scripts.own());
    }
    return places;
  }
}
