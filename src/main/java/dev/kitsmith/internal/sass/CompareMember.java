package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.query.QueryKey;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Evaluates one call of a member in several projects, and numbers its different results. Most calls
 * are made by many files, which so share the comparison.
 *
 * @param projectKeys the keys of the projects, which are too long to hash for every call
 */
record CompareMember(List<? extends Query<SassContext>> projects, QueryKey projectKeys, String call)
    implements Query<List<Integer>> {
  @Override
  public List<?> key() {
    return List.of(projects.size(), projectKeys, call);
  }

  @Override
  public List<Integer> compute(Inputs inputs, Diagnostics diagnostics) {
    Map<Object, Integer> numbers = new HashMap<>();
    List<Integer> results = new ArrayList<>(projects.size());
    for (Query<SassContext> project : projects) {
      Object result = inputs.get(new EvaluateMember(project, call)).key();
      numbers.putIfAbsent(result, numbers.size());
      results.add(numbers.get(result));
    }
    return results;
  }
}
