package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Compiles one Sass file for several projects, once for each set of values that it reads.
 *
 * <p>A project in which every call that a compile made has the same result would get the same CSS,
 * apart from {@code random()} and {@code unique-id()}, for which any value is as right as another.
 * The result has an entry for each project.
 */
public record CompileSassVariants(SassRequest request, ProjectGroup group)
    implements Query<List<CompileSassVariants.Outcome>> {
  /** The rules in one project, or none after an error, and what Sass reported there. */
  public record Outcome(Optional<CompiledStylesheet> stylesheet, List<Diagnostic> diagnostics) {}

  @Override
  public List<?> key() {
    return List.of(request.key(), group);
  }

  @Override
  public List<Outcome> compute(Inputs inputs, Diagnostics diagnostics) {
    Outcome[] results = new Outcome[group.projects().size()];
    List<Integer> all = new ArrayList<>();
    while (all.size() < results.length) {
      all.add(all.size());
    }
    boolean mayShare = all.size() > 1 && request.options().engine() == SassOptions.Kind.DART;
    compile(
        all, mayShare ? printedCallsThatDiffer(inputs) : List.of(), results, inputs, diagnostics);
    return List.of(results);
  }

  /** With their values prefetched, these would keep the projects from sharing a compile. */
  private List<String> printedCallsThatDiffer(Inputs inputs) {
    List<String> calls = new ArrayList<>();
    for (Map.Entry<String, Span> call : SassFile.read(request.file(), inputs).calls().entrySet()) {
      if (!inputs.get(new CompareMember(group, call.getKey())).isEmpty()
          && inputs.get(new FindPrintedCalls(request.file())).contains(call.getValue().start())) {
        calls.add(call.getKey());
      }
    }
    return calls;
  }

  /**
   * Compiles for the first of some projects, and then for each set that disagrees with it.
   *
   * @param indexes of those projects in the group
   */
  private void compile(
      List<Integer> indexes,
      List<String> unfetched,
      Outcome[] results,
      Inputs inputs,
      Diagnostics diagnostics) {
    Diagnostics found = new Diagnostics();
    CompileSass.Variant first =
        inputs.get(
            new CompileSass(request, group.projects().get(indexes.get(0)), unfetched), found);
    List<Diagnostic> messages = found.sorted();
    diagnostics.addAll(messages);
    List<List<Integer>> sets = split(indexes, first.calls(), inputs);
    for (int index : sets.remove(0)) {
      results[index] =
          new Outcome(first.stylesheetIn(group.projects().get(index), inputs), messages);
    }
    Parallel.forEach(sets, other -> compile(other, unfetched, results, inputs, diagnostics));
  }

  /** Divides some projects into sets in which these calls have the same results. */
  private List<List<Integer>> split(List<Integer> indexes, Set<String> calls, Inputs inputs) {
    List<List<Integer>> comparisons = new ArrayList<>();
    for (String call : indexes.size() == 1 ? Set.<String>of() : calls) {
      comparisons.add(inputs.get(new CompareMember(group, call)));
    }
    comparisons.removeIf(List::isEmpty);
    Map<List<Integer>, List<Integer>> byValues = new LinkedHashMap<>();
    for (int index : indexes) {
      List<Integer> values = new ArrayList<>(comparisons.size());
      comparisons.forEach(comparison -> values.add(comparison.get(index)));
      byValues.computeIfAbsent(values, unused -> new ArrayList<>()).add(index);
    }
    return new ArrayList<>(byValues.values());
  }
}
