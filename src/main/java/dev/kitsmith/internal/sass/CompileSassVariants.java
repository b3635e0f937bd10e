package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.query.QueryKey;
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
public record CompileSassVariants(SassRequest request, List<? extends Query<SassContext>> projects)
    implements Query<List<CompileSassVariants.Outcome>> {
  /** The rules in one project, or none after an error, and what Sass reported there. */
  public record Outcome(Optional<CompiledStylesheet> stylesheet, List<Diagnostic> diagnostics) {}

  @Override
  public List<?> key() {
    List<Object> key = new ArrayList<>(request.key());
    projects.forEach(project -> key.add(project.key()));
    return key;
  }

  @Override
  public List<Outcome> compute(Inputs inputs, Diagnostics diagnostics) {
    Outcome[] results = new Outcome[projects.size()];
    List<Object> keys = new ArrayList<>();
    List<Integer> all = new ArrayList<>();
    for (Query<SassContext> project : projects) {
      all.add(keys.size());
      keys.add(project.key());
    }
    compile(all, new QueryKey(keys), results, inputs, diagnostics);
    return List.of(results);
  }

  /**
   * Compiles for the first project of a group, and then for each group that disagrees with it.
   *
   * @param group indexes among the projects
   */
  private void compile(
      List<Integer> group,
      QueryKey projectKeys,
      Outcome[] results,
      Inputs inputs,
      Diagnostics diagnostics) {
    Diagnostics found = new Diagnostics();
    CompileSass.Variant first =
        inputs.get(new CompileSass(request, projects.get(group.get(0))), found);
    Outcome outcome = new Outcome(first.stylesheet(), found.sorted());
    diagnostics.addAll(outcome.diagnostics());
    List<List<Integer>> comparisons = new ArrayList<>();
    for (String call : group.size() == 1 ? Set.<String>of() : first.calls()) {
      comparisons.add(inputs.get(new CompareMember(projects, projectKeys, call)));
    }
    Map<List<Integer>, List<Integer>> byValues = new LinkedHashMap<>();
    for (int project : group) {
      List<Integer> values = new ArrayList<>(comparisons.size());
      comparisons.forEach(comparison -> values.add(comparison.get(project)));
      byValues.computeIfAbsent(values, unused -> new ArrayList<>()).add(project);
    }
    List<List<Integer>> groups = new ArrayList<>(byValues.values());
    groups.remove(0).forEach(project -> results[project] = outcome);
    Parallel.forEach(groups, other -> compile(other, projectKeys, results, inputs, diagnostics));
  }
}
