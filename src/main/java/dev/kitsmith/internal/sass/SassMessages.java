package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.engine.Result.Frame;
import dev.kitsmith.internal.sass.engine.Result.Message;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns what an engine says into diagnostics at the user's own file and line. */
final class SassMessages {
  private static final int MOST_CALLERS = 4;
  private static final int MOST_ALIKE = 5;

  private final StylesheetLoader loader;
  private final Path entry;

  SassMessages(StylesheetLoader loader, Path entry) {
    this.loader = loader;
    this.entry = entry;
  }

  /**
   * An older site can repeat one deprecation hundreds of times, so only the first few are listed.
   */
  List<Diagnostic> warnings(List<Message> messages) {
    List<Diagnostic> warnings = new ArrayList<>();
    Map<String, List<Diagnostic>> deprecations = new LinkedHashMap<>();
    for (Message message : messages) {
      if (message.kind() != Message.Kind.DEPRECATION) {
        warnings.add(of(message));
      } else if (!isNoise(message)) {
        deprecations.computeIfAbsent(topic(message), unused -> new ArrayList<>()).add(of(message));
      }
    }
    for (List<Diagnostic> alike : deprecations.values()) {
      Diagnostics distinct = new Diagnostics();
      distinct.addAll(alike);
      List<Diagnostic> all = distinct.sorted();
      int shown = Math.min(all.size(), MOST_ALIKE);
      warnings.addAll(all.subList(0, shown - 1));
      Diagnostic last = all.get(shown - 1);
      warnings.add(
          shown == all.size()
              ? last
              : last.withNote(
                  (all.size() - shown)
                      + " more of this kind in "
                      + FileNames.of(entry)
                      + " and what it loads are not listed"));
    }
    return warnings;
  }

  /** Dart Sass ends most deprecations with the address of a page about their kind. */
  private static String topic(Message deprecation) {
    int link = deprecation.text().lastIndexOf("https://");
    return link >= 0
        ? deprecation.text().substring(link)
        : deprecation.text().lines().findFirst().orElse("");
  }

  /** Whether it is a deprecation in a library or in the members, which the user cannot mend. */
  private boolean isNoise(Message message) {
    if (message.stack().isEmpty()) {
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
