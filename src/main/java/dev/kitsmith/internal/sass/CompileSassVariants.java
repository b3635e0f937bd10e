package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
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
    Map<Query<SassContext>, Outcome> results = Collections.synchronizedMap(new IdentityHashMap<>());
    compile(projects, results, inputs, diagnostics);
    List<Outcome> ordered = new ArrayList<>();
    projects.forEach(project -> ordered.add(results.get(project)));
    return ordered;
  }

  /** Compiles for the first project, and then for each group that disagrees with it. */
  private void compile(
      List<? extends Query<SassContext>> group,
      Map<Query<SassContext>, Outcome> results,
      Inputs inputs,
      Diagnostics diagnostics) {
    Diagnostics found = new Diagnostics();
    CompileSass.Variant first = inputs.get(new CompileSass(request, group.get(0)), found);
    Outcome outcome = new Outcome(first.stylesheet(), found.sorted());
    diagnostics.addAll(outcome.diagnostics());
    Map<List<Object>, List<Query<SassContext>>> byValues = new LinkedHashMap<>();
    for (Query<SassContext> project : group) {
      List<Object> values = new ArrayList<>();
      for (String call : group.size() == 1 ? Set.<String>of() : first.calls()) {
        values.add(inputs.get(new EvaluateMember(project, call)).key());
      }
      byValues.computeIfAbsent(values, unused -> new ArrayList<>()).add(project);
    }
    List<List<Query<SassContext>>> groups = new ArrayList<>(byValues.values());
    groups.remove(0).forEach(project -> results.put(project, outcome));
    Parallel.forEach(groups, other -> compile(other, results, inputs, diagnostics));
  }
}
