package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.SassContext;
import java.util.List;

/** Gives the Sass members the part of a project's design that they read. */
public record ResolveSassContext(FindProject id) implements Query<SassContext> {
  @Override
  public List<?> key() {
    return id.key();
  }

  @Override
  public SassContext compute(Inputs inputs, Diagnostics diagnostics) {
    return inputs.get(new ResolveProject(id)).sassContext();
  }
}
