package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Lays out a diagnostic as text, with an excerpt of each place that it names. */
public final class DiagnosticText {
  private static final int WIDEST_EXCERPT = 120;

  /** Past this many notes, as when each of many projects has one, only the first few are shown. */
  private static final int MOST_NOTES = 12;

  private static final int FIRST_NOTES = 6;
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "34";
  private static final String BOLD = "1";

  private final Function<Path, String> paths;
  private final boolean color;

  /** {@code paths} says how to show a file; {@code color} allows terminal colours. */
  public DiagnosticText(Function<Path, String> paths, boolean color) {
    this.paths = paths;
    this.color = color;
  }

  public String render(Diagnostic diagnostic) {
    String tone = diagnostic.isError() ? RED : YELLOW;
    int lastLine = diagnostic.span() == null ? 1 : diagnostic.span().line();
    for (Diagnostic.Note note : diagnostic.notes()) {
      lastLine = Math.max(lastLine, note.span() == null ? 1 : note.span().line());
    }
    String margin = " ".repeat(Integer.toString(lastLine).length() + 1);
    StringBuilder out = new StringBuilder(paint(tone, diagnostic.isError() ? "error" : "warning"));
    out.append(paint(BOLD, ": " + printable(diagnostic.message()))).append('\n');
    if (diagnostic.span() != null) {
      out.append(excerpt(diagnostic.span(), margin, tone));
    } else if (diagnostic.file() != null) {
      out.append(place(paths.apply(diagnostic.file()), margin));
    }
    for (Diagnostic.Note note : shownNotes(diagnostic)) {
      out.append(margin).append(paint(BLUE, " = ")).append(printable(note.message())).append('\n');
      if (note.span() != null) {
        out.append(excerpt(note.span(), margin, BLUE));
      }
    }
    return out.toString();
  }

  /**
   * The notes to print. Every hop of a cycle is shown, since any of them may be the one to remove.
   */
  public static List<Diagnostic.Note> shownNotes(Diagnostic diagnostic) {
    List<Diagnostic.Note> all = diagnostic.notes();
    if (all.size() <= MOST_NOTES || diagnostic.code().endsWith("-cycle")) {
      return all;
    }
    List<Diagnostic.Note> shown = new ArrayList<>(all.subList(0, FIRST_NOTES));
    shown.add(
        new Diagnostic.Note(
            "and " + (all.size() - FIRST_NOTES) + " more; kitsmith build --json lists all", null));
    return shown;
  }

  private String place(String where, String margin) {
    return margin + paint(BLUE, "--> ") + printable(where) + "\n";
  }

  /** A long line, as in minified JSON, is cut down to the part around the span. */
  private String excerpt(Span span, String margin, String tone) {
    String line = span.source().line(span.line());
    int start = Math.min(span.start() - span.source().startOfLine(span.line()), line.length());
    int from = line.length() > WIDEST_EXCERPT ? Math.max(0, start - WIDEST_EXCERPT / 2) : 0;
    int to = Math.min(line.length(), from + WIDEST_EXCERPT);
    int end = Math.min(to, start + span.end() - span.start());
    String before = (from > 0 ? "..." : "") + printable(line.substring(from, start));
    String marked = printable(line.substring(start, end));
    String after = printable(line.substring(end, to)) + (to < line.length() ? "..." : "");
    String number = Integer.toString(span.line());
    String bar = paint(BLUE, " |");
    return place(paths.apply(span.file()) + ":" + number + ":" + span.column(), margin)
        + (margin + bar + "\n")
        + (paint(BLUE, margin.substring(number.length()) + number) + bar)
        + ((" " + before + marked + after).stripTrailing() + "\n")
        + (margin + bar + " " + " ".repeat(width(before)))
        + (paint(tone, "^".repeat(Math.max(1, width(marked)))) + "\n");
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Input must not steer the terminal, so control characters are not passed on. */
  private static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(c == '\t' || c == '\n' ? ' ' : Character.isISOControl(c) ? '?' : c);
    }
    return out.toString();
  }

  private String paint(String style, String text) {
    return color ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}
