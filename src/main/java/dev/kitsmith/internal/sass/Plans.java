package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.query.Memory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** How one project compiles each of its files. It lasts as long as the project's design. */
final class Plans {
  /**
   * What to compile for a file, and what to do with the result.
   *
   * @param file the file itself, or its stencil's
   * @param literals all the answers that are written into it, as one text
   * @param stencil null if the file is compiled as it is
   * @param colors for the stencil's holes; none without a stencil
   */
  record Plan(SassFile file, String literals, @Nullable Stencil stencil, List<String> colors) {}

  private final Answers answers;
  private final Map<Path, Plan> plans = new ConcurrentHashMap<>();

  Plans(SassContext context) {
    this.answers = new Answers(context);
  }

  Answers answers() {
    return answers;
  }

  Plan best(SassFile file, Memory memory) {
    Plan plan = plans.get(file.source().file());
    if (plan == null || !plan.file().source().equals(file.source())) {
      List<PlainCall> holes = Stencil.holes(file, answers);
      plan = holes.isEmpty() ? direct(file) : stencilled(file, holes, memory);
      plans.put(file.source().file(), plan);
    }
    return plan;
  }

  Plan direct(SassFile file) {
    return new Plan(file, literals(file), null, List.of());
  }

  private Plan stencilled(SassFile file, List<PlainCall> holes, Memory memory) {
    List<Object> key = new ArrayList<>(List.of(file.source()));
    holes.forEach(hole -> key.add(hole.start()));
    Stencil stencil = memory.get(Stencil.class, key, () -> Stencil.of(file, holes));
    return new Plan(stencil.file(), literals(stencil.file()), stencil, stencil.colors(answers));
  }

  private String literals(SassFile file) {
    StringBuilder literals = new StringBuilder();
    for (String question : file.questions().keySet()) {
      String literal = answers.to(question).literal();
      literals.append(literal.length()).append(':').append(literal);
    }
    return literals.toString();
  }
}
