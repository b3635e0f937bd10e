package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Builds the error message for a cycle of {@code mustDeps}. */
final class Cycles {
  private static final int MOST_IN_MESSAGE = 12;

  private Cycles() {}

  /** Starts at the first name, so that a cycle reads the same wherever it was entered. */
  static Diagnostic error(List<Link> cycle, Convention convention) {
    List<Link> hops = new ArrayList<>(cycle);
    Link first = Collections.min(hops, Comparator.comparing(hop -> hop.source().subject()));
    Collections.rotate(hops, -hops.indexOf(first));
    List<String> names = new ArrayList<>();
    List<Diagnostic.Note> notes = new ArrayList<>();
    for (Link hop : hops) {
      String name = convention.stringify(hop.source().subject());
      names.add(name);
      String needs = name + " needs " + convention.stringify(hop.target()) + " first";
      notes.add(new Diagnostic.Note(needs, hop.span()));
    }
    notes.remove(0);
    notes.add(new Diagnostic.Note("move one of them to shouldDeps, which sets no order", null));
    if (names.size() > MOST_IN_MESSAGE) {
      names.subList(MOST_IN_MESSAGE, names.size()).clear();
      names.add("...");
    }
    names.add(names.get(0));
    String message = "mustDeps form a cycle: " + String.join(" -> ", names);
    Span span = first.span();
    return new Diagnostic(
        Diagnostic.Severity.ERROR, Code.DEPENDENCY_CYCLE.id(), message, span.file(), span, notes);
  }
}
