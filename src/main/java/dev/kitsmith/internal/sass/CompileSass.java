package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Compiles one Sass file with the values of one project.
 *
 * @param unfetched calls to leave out of the prefetch, so that they may get {@link TokenMarkers}
 */
record CompileSass(SassRequest request, Query<SassContext> project, List<String> unfetched)
    implements Query<CompileSass.Variant> {
  /**
   * What came of it.
   *
   * @param stylesheet empty after an error
   * @param calls every call of a member whose result Sass was given
   * @param marked the calls of {@code token()} for which a marker was asked
   */
  record Variant(Optional<CompiledStylesheet> stylesheet, Set<String> calls, List<String> marked) {
    /**
     * The rules with the markers filled in for a project in which all calls have the same results.
     */
    Optional<CompiledStylesheet> stylesheetIn(Query<SassContext> project, Inputs inputs) {
      return marked.isEmpty()
          ? stylesheet
          : stylesheet.map(rules -> TokenMarkers.fill(rules, marked, project, inputs));
    }
  }

  @Override
  public List<?> key() {
    return List.of(request.key(), project.key(), unfetched);
  }

  @Override
  public Variant compute(Inputs inputs, Diagnostics diagnostics) {
    MemberCalls calls = new MemberCalls(project, unfetched, inputs);
    Diagnostics found = new Diagnostics();
    Optional<CompiledStylesheet> rules = new SassRun(request, calls, inputs, found).compile();
    if (calls.wereTooMany()) {
      return inputs.get(new CompileSass(request, project, List.of()), diagnostics);
    }
    diagnostics.addAll(found.sorted());
    return new Variant(rules, calls.all(), calls.marked());
  }
}
