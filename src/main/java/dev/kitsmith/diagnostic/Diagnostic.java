package dev.kitsmith.diagnostic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fault in the input, as data that any front end can render.
 *
 * <pre>{@code
 * Diagnostic.error("unknown-token", "unknown token {color.primery}")
 *     .at(reference)
 *     .withNote("did you mean {color.primary}?");
 * }</pre>
 *
 * @param severity whether the build can go on
 * @param code names the kind of fault and stays the same across releases, unlike the message
 * @param message what is wrong, in one line
 * @param file the file or folder at fault, if there is one
 * @param span the place in that file, if it is text
 * @param notes related places and advice
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    @Nullable Path file,
    @Nullable Span span,
    List<Note> notes) {

  /** An error fails the build; a warning fails only a strict one. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** Advice, or with a span another place that bears on the fault. */
  public record Note(String message, @Nullable Span span) {}

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public static Diagnostic error(String code, String message) {
    return new Diagnostic(Severity.ERROR, code, message, null, null, List.of());
  }

  public static Diagnostic warning(String code, String message) {
    return new Diagnostic(Severity.WARNING, code, message, null, null, List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** This diagnostic, placed at a stretch of text. */
  public Diagnostic at(Span place) {
    return new Diagnostic(severity, code, message, place.file(), place, notes);
  }

  /** This diagnostic, about a file or folder as a whole. */
  public Diagnostic in(Path place) {
    return new Diagnostic(severity, code, message, place, null, notes);
  }

  /** This diagnostic with one more piece of advice. */
  public Diagnostic withNote(String note) {
    return withNote(note, null);
  }

  /** This diagnostic with one more note, which points to {@code place} if that is given. */
  public Diagnostic withNote(String note, @Nullable Span place) {
    List<Note> all = new ArrayList<>(notes);
    all.add(new Note(note, place));
    return new Diagnostic(severity, code, message, file, span, all);
  }
}
