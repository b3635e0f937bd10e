package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.sass.engine.Result.Frame;
import dev.kitsmith.internal.sass.engine.Result.Message;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns what an engine says into diagnostics at the user's own file and line. */
final class SassMessages {
  private static final int MOST_CALLERS = 4;

  private final StylesheetLoader loader;
  private final Path entry;

  SassMessages(StylesheetLoader loader, Path entry) {
    this.loader = loader;
    this.entry = entry;
  }

  /** Whether it is a deprecation in a library or in the members, which the user cannot mend. */
  boolean isNoise(Message message) {
    if (message.kind() != Message.Kind.DEPRECATION || message.stack().isEmpty()) {
      return false;
    }
    Frame innermost = message.stack().get(0);
    return loader.isLibrary(innermost.source()) || loader.place(innermost) == null;
  }

  Diagnostic of(Message message) {
    List<String> lines =
        loader
            .withFileNames(message.text())
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    String text = lines.isEmpty() ? "(no message)" : lines.get(0);
    Diagnostic diagnostic =
        switch (message.kind()) {
          case ERROR -> Code.SASS.error(text);
          case WARNING -> Code.SASS_WARNING.warning(text);
          case DEPRECATION -> Code.SASS_DEPRECATION.warning(text);
          case DEBUG -> Code.SASS_DEBUG.warning(text);
        };
    for (int i = 1; i < lines.size(); i++) {
      diagnostic = diagnostic.withNote(lines.get(i));
    }
    return place(diagnostic, message.stack());
  }

  /**
   * The diagnostic at the innermost frame outside libraries. Only an error lists the callers, so
   * that a warning in a shared partial counts once.
   */
  Diagnostic place(Diagnostic diagnostic, List<Frame> stack) {
    Set<Span> own = new LinkedHashSet<>();
    Span inLibrary = null;
    for (Frame frame : stack) {
      Span span = loader.place(frame);
      if (span != null && !loader.isLibrary(frame.source())) {
        own.add(span);
      } else if (own.isEmpty() && inLibrary == null) {
        inLibrary = span;
      }
    }
    Iterator<Span> places = own.iterator();
    Diagnostic placed = places.hasNext() ? diagnostic.at(places.next()) : diagnostic.in(entry);
    if (inLibrary != null) {
      placed = placed.withNote("it arose here, in a library", inLibrary);
    }
    for (int i = 0; i < MOST_CALLERS && placed.isError() && places.hasNext(); i++) {
      placed = placed.withNote("reached from here", places.next());
    }
    return placed;
  }
}
