package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compiles one Sass file with the values of one project. */
record CompileSass(SassRequest request, Query<SassContext> project)
    implements Query<CompileSass.Variant> {
  /**
   * What came of it.
   *
   * @param stylesheet empty after an error
   * @param calls every call of a member whose result Sass was given
   */
  record Variant(Optional<CompiledStylesheet> stylesheet, Set<String> calls) {}

  @Override
  public List<?> key() {
    return List.of(request.key(), project.key());
  }

  @Override
  public Variant compute(Inputs inputs, Diagnostics diagnostics) {
    MemberCalls calls = new MemberCalls(project, inputs);
    return new Variant(new SassRun(request, calls, inputs, diagnostics).compile(), calls.all());
  }
}
