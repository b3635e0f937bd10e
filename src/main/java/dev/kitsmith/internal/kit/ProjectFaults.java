package dev.kitsmith.internal.kit;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Where;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one stage reports for each project, and then reports each fault once. One that
 * holds in only some projects or themes names them, and shows the overrides that it follows from.
 */
public final class ProjectFaults {
  /** More faults than this at one place, each with its own projects' values, become one. */
  private static final int MOST_VARIANTS = 3;

  /** The faults for which an override is worth showing even if every project has them. */
  private static final List<Code> OF_VALUES =
      List.of(
          Code.CONTRAST,
          Code.WRONG_TYPE,
          Code.BAD_ARGUMENT,
          Code.BAD_ARITHMETIC,
          Code.BAD_BREAKPOINT);

  /** A fault, and the projects that have it in the same words. */
  private record Variant(Diagnostic fault, List<String> themes, List<String> projects) {}

  private final LoadKit kit;
  private final Inputs inputs;
  private final SortedMap<String, Diagnostics> byProject = new TreeMap<>();
  private final Map<String, Overrides> overrides = new HashMap<>();

  public ProjectFaults(LoadKit kit, Inputs inputs) {
    this.kit = kit;
    this.inputs = inputs;
  }

  /** Where a project's faults go. Ask for every project of the stage, so that all are counted. */
  public synchronized Diagnostics of(Project project) {
    return byProject.computeIfAbsent(project.name(), unused -> new Diagnostics());
  }

  /** Runs a query for each project, side by side. One that ends in a fault is left out. */
  public <T, R> List<R> runEach(
      List<T> items, Function<T, Project> project, Function<T, Query<R>> query) {
    List<R> results = new ArrayList<>(items.size());
    Parallel.map(items, item -> run(query.apply(item), of(project.apply(item))))
        .forEach(result -> result.ifPresent(results::add));
    return results;
  }

  private <R> Optional<R> run(Query<R> query, Diagnostics own) {
    return own.attempt(() -> inputs.get(query, own));
  }

  /** Passes on all that was collected. */
  public void reportTo(Diagnostics diagnostics) {
    Map<List<?>, List<Variant>> byPlace = new LinkedHashMap<>();
    for (Variant variant : variants()) {
      byPlace
          .computeIfAbsent(
              List.of(place(variant.fault()), variant.themes()), unused -> new ArrayList<>())
          .add(variant);
    }
    for (List<Variant> alike : byPlace.values()) {
      if (alike.size() > MOST_VARIANTS && differOnlyByProject(alike)) {
        diagnostics.add(describeTogether(alike));
      } else {
        alike.forEach(variant -> diagnostics.add(describe(variant, "")));
      }
    }
  }

  /** Equal for one fault in two projects, though its notes may list what each of them has. */
  static List<?> key(Diagnostic fault) {
    return List.of(place(fault), fault.message());
  }

  private static List<?> place(Diagnostic fault) {
    Span span = fault.span();
    return List.of(
        fault.isError(),
        fault.code(),
        String.valueOf(fault.file()),
        span == null ? List.of() : List.of(span.start(), span.end()));
  }

  private Collection<Variant> variants() {
    Map<List<?>, Variant> variants = new LinkedHashMap<>();
    byProject.forEach(
        (project, faults) -> {
          // Within a project, faults that differ only in their notes stay apart.
          Map<List<?>, Integer> counts = new HashMap<>();
          for (Diagnostic fault : faults.sorted()) {
            List<String> themes = overrides(project).themesOf(fault);
            variants
                .computeIfAbsent(
                    List.of(key(fault), counts.merge(key(fault), 1, Integer::sum), themes),
                    unused -> new Variant(fault, themes, new ArrayList<>()))
                .projects()
                .add(project);
          }
        });
    return variants.values();
  }

  private static boolean differOnlyByProject(List<Variant> variants) {
    Set<String> seen = new HashSet<>();
    for (Variant variant : variants) {
      for (String project : variant.projects()) {
        if (variant.fault().span() == null || !seen.add(project)) {
          return false;
        }
      }
    }
    return true;
  }

  private Diagnostic describe(Variant variant, String likewise) {
    Diagnostic fault = variant.fault();
    List<String> projects = variant.projects();
    boolean evident = projects.size() == 1 && overrides(projects.get(0)).isInFolder(fault.file());
    String where =
        Where.of(evident ? List.of() : projects, byProject.size(), variant.themes()) + likewise;
    List<Diagnostic.Note> notes = new ArrayList<>(fault.notes());
    // A fault in the project's own file is already at the line to edit.
    if (!evident || !variant.themes().isEmpty() || isOfValues(fault)) {
      causes(variant).stream().filter(note -> !isShown(note.span(), fault)).forEach(notes::add);
    }
    String message = where.isEmpty() ? fault.message() : fault.message() + " (" + where + ")";
    return new Diagnostic(
        fault.severity(), fault.code(), message, fault.file(), fault.span(), notes);
  }

  /** The first variant in full, and a note for each override of the others. */
  private Diagnostic describeTogether(List<Variant> variants) {
    List<String> others = new ArrayList<>();
    List<Diagnostic.Note> notes = new ArrayList<>();
    Set<String> shown = new HashSet<>();
    causes(variants.get(0)).forEach(cause -> shown.add(String.valueOf(cause.span())));
    for (Variant variant : variants.subList(1, variants.size())) {
      others.addAll(variant.projects());
      for (String project : variant.projects()) {
        Span line = null;
        for (Overrides.Cause cause : overrides(project).causesOf(variant.fault(), false)) {
          if (line == null || !shown.contains(String.valueOf(cause.span()))) {
            line = cause.span();
          }
        }
        notes.add(new Diagnostic.Note("in " + project + ", " + variant.fault().message(), line));
      }
    }
    boolean everywhere = others.size() + variants.get(0).projects().size() == byProject.size();
    String rest = everywhere ? "every other project" : Where.list(others, "project");
    Diagnostic first = describe(variants.get(0), "; likewise in " + rest);
    notes.addAll(0, first.notes());
    return new Diagnostic(
        first.severity(), first.code(), first.message(), first.file(), first.span(), notes);
  }

  private List<Diagnostic.Note> causes(Variant variant) {
    List<String> projects = variant.projects();
    boolean everywhere = projects.size() == byProject.size();
    if (everywhere && variant.themes().isEmpty() && !isOfValues(variant.fault())) {
      return List.of();
    }
    Map<String, Overrides.Cause> causes = new LinkedHashMap<>();
    Map<String, Set<String>> owners = new HashMap<>();
    for (String project : projects) {
      for (Overrides.Cause cause : overrides(project).causesOf(variant.fault(), everywhere)) {
        causes.putIfAbsent(cause.key(), cause);
        owners.computeIfAbsent(cause.key(), unused -> new LinkedHashSet<>()).add(project);
      }
    }
    List<Diagnostic.Note> notes = new ArrayList<>();
    causes.forEach(
        (key, cause) -> {
          String where = Where.projects(requireNonNull(owners.get(key)), projects.size());
          // What fails in every project is not the doing of an override that only some have.
          if (where.isEmpty()) {
            notes.add(new Diagnostic.Note(cause.text(), cause.span()));
          } else if (!everywhere) {
            notes.add(new Diagnostic.Note(where + ", " + cause.text(), cause.span()));
          }
        });
    return notes;
  }

  private static boolean isOfValues(Diagnostic fault) {
    return OF_VALUES.contains(Code.of(fault));
  }

  private static boolean isShown(@Nullable Span line, Diagnostic fault) {
    for (Span place : FaultTracer.places(fault)) {
      if (line != null
          && place.file().equals(line.file())
          && place.start() >= line.start()
          && place.end() <= line.end()) {
        return true;
      }
    }
    return false;
  }

  private Overrides overrides(String project) {
    return overrides.computeIfAbsent(
        project, name -> new Overrides(new FindProject(kit, name), inputs));
  }
}
