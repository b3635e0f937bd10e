package dev.kitsmith.internal.kit;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.FixedPaths;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.value.Expr;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Follows a fault back to the token definitions that it depends on. */
final class FaultTracer {
  private static final Pattern WORD_END = Pattern.compile("[\\s'\"(){},;:]+");

  /** A name between quotes or braces may hold spaces. */
  private static final Pattern QUOTE = Pattern.compile("['\"{}]");

  private final Map<String, Definition> definitions;
  private final Map<Path, NavigableMap<Integer, List<Definition>>> byPlace = new HashMap<>();

  FaultTracer(TokenLayer layer) {
    this.definitions = layer.definitions();
    for (Definition definition : definitions.values()) {
      byPlace
          .computeIfAbsent(definition.span().file(), unused -> new TreeMap<>())
          .computeIfAbsent(definition.span().start(), unused -> new ArrayList<>())
          .add(definition);
    }
  }

  /**
   * The {@code wanted} definitions among the tokens that a fault is in or names, and those that
   * these refer to. If there is none, the search widens to what else such a fault can come from.
   */
  List<Definition> trace(Diagnostic fault, Predicate<Definition> wanted) {
    List<Span> places = places(fault);
    List<Definition> near = named(fault.message());
    for (Span place : places) {
      near.addAll(at(place));
      near.addAll(named(place.text()));
    }
    List<Definition> found = reachedFrom(near, wanted);
    return found.isEmpty() ? reachedFrom(wider(fault, places), wanted) : found;
  }

  private List<Definition> wider(Diagnostic fault, List<Span> places) {
    List<Definition> found = new ArrayList<>();
    switch (Code.of(fault)) {
      case BAD_BREAKPOINT, UNKNOWN_BREAKPOINT, NO_GRID -> found.addAll(around(FixedPaths.GRID));
      case UNKNOWN_FONT -> found.addAll(around(FixedPaths.FONT_SETS));
      case UNKNOWN_TOKEN -> {
        // A token vanishes when an override makes a group of it, or a value or list of its group.
        String[] parts = QUOTE.split(fault.message(), -1);
        found.addAll(parts.length > 1 ? around(parts[1]) : List.of());
      }
      // Any token that a stylesheet reads may have reached the faulty line through a variable.
      case SASS, SASS_WARNING ->
          places.forEach(place -> found.addAll(named(place.source().text())));
      default -> {}
    }
    return found;
  }

  /** Those under a path, and those that it lies under. */
  private List<Definition> around(String path) {
    List<Definition> found = new ArrayList<>(definitions.values());
    found.removeIf(each -> !each.path().isWithin(path) && !path.startsWith(each.name() + "."));
    return found;
  }

  private List<Definition> named(String text) {
    List<Definition> found = new ArrayList<>();
    for (Pattern separator : List.of(WORD_END, QUOTE)) {
      for (String word : separator.split(text, -1)) {
        Definition definition = definitions.get(word);
        if (definition != null) {
          found.add(definition);
        }
      }
    }
    return found;
  }

  private List<Definition> at(Span place) {
    NavigableMap<Integer, List<Definition>> inFile = byPlace.get(place.file());
    Map.Entry<Integer, List<Definition>> before =
        inFile == null ? null : inFile.floorEntry(place.start());
    List<Definition> found = new ArrayList<>(before == null ? List.of() : before.getValue());
    found.removeIf(each -> each.span().end() < place.end());
    return found;
  }

  private List<Definition> reachedFrom(List<Definition> start, Predicate<Definition> wanted) {
    List<Definition> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<Definition> open = new ArrayDeque<>(start);
    while (!open.isEmpty()) {
      Definition next = open.remove();
      if (!seen.add(next.name())) {
        continue;
      }
      if (wanted.test(next)) {
        found.add(next);
      }
      Expr value = next.value();
      for (Expr.Reference reference :
          value == null ? List.<Expr.Reference>of() : value.references()) {
        Definition target = definitions.get(reference.name());
        if (target != null) {
          open.add(target);
        }
      }
    }
    return found;
  }

  /** The places that a diagnostic and its notes point to. */
  static List<Span> places(Diagnostic fault) {
    List<Span> places = new ArrayList<>();
    if (fault.span() != null) {
      places.add(fault.span());
    }
    for (Diagnostic.Note note : fault.notes()) {
      if (note.span() != null) {
        places.add(note.span());
      }
    }
    return places;
  }

  static boolean isSame(Span a, Span b) {
    return a.start() == b.start() && a.end() == b.end() && a.file().equals(b.file());
  }
}
