package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.NamedColors;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Lists, as hexes, the colours in a project's tokens that Sass would print by their names. */
record FindNamedColors(Query<SassContext> project) implements Query<SortedSet<String>> {
  @Override
  public List<?> key() {
    return project.key();
  }

  @Override
  public SortedSet<String> compute(Inputs inputs, Diagnostics diagnostics) {

    SortedSet<String> found = new TreeSet<>();
    inputs.get(project).tokens().all().forEach(token -> collect(token.value(), found));
    found.retainAll(NamedColors.opaqueHexes());
    return found;
  }

  private static void collect(Value value, Set<String> colors) {
    if (value instanceof Color) {
      colors.add(SassValues.literal(SassValues.of(value)));
    } else if (value instanceof Value.Series list) {
      list.items().forEach(item -> collect(item, colors));
    }
  }
}
