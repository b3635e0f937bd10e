package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Evaluates one call of a member in several projects, and numbers its different results. Most calls
 * are made by many files, which so share the comparison. It is empty if all results are the same.
 */
record CompareMember(ProjectGroup group, String call) implements Query<List<Integer>> {
  @Override
  public List<?> key() {
    return List.of(group, call);
  }

  @Override
  public List<Integer> compute(Inputs inputs, Diagnostics diagnostics) {
    Map<Object, Integer> numbers = new HashMap<>();
    List<Integer> results = new ArrayList<>(group.projects().size());
    for (Query<SassContext> project : group.projects()) {
      Object result = inputs.get(new EvaluateMember(project, call)).key();
      numbers.putIfAbsent(result, numbers.size());
      results.add(numbers.get(result));
    }
    return numbers.size() == 1 ? List.of() : results;
  }
}
