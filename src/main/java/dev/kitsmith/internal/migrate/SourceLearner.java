package dev.kitsmith.internal.migrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Chooses the sources for a scope by trying them: it takes whichever single change gets the most
 * properties right, until none helps.
 */
record SourceLearner(SourceFiles sources, PropertyNaming naming) {
  static final SourceChoice NOTHING = new SourceChoice(List.of(), List.of());

  static SourceChoice firstGuess(SourceFiles sources) {
    return NOTHING.withOverlays(sources.filledUp(List.of()));
  }

  SourceChoice base(Target target) {
    ToIntFunction<SourceChoice> score =
        base -> target.score(sources.resolve(base, NOTHING), naming);
    SourceChoice best = climb(firstGuess(sources), score, this::changesOfBase);
    // A file that cannot be read must not fail the build if the CSS owes nothing to it.
    for (Path file : best.overlays()) {
      SourceChoice without = best.withOverlays(without(best.overlays(), List.of(file)));
      if (sources.isBroken(file) && score.applyAsInt(without) >= score.applyAsInt(best)) {
        best = without;
      }
    }
    return best;
  }

  /** Nothing, if no source brings the base closer to the target. */
  SourceChoice theme(Target target, SourceChoice base) {
    return climb(
        NOTHING,
        theme -> target.score(sources.resolve(base, theme), naming),
        theme -> changesOfTheme(theme, base));
  }

  private static SourceChoice climb(
      SourceChoice start,
      ToIntFunction<SourceChoice> score,
      Function<SourceChoice, List<SourceChoice>> changes) {
    SourceChoice best = start;
    int bestScore = score.applyAsInt(start);
    for (boolean improved = true; improved; ) {
      improved = false;
      for (SourceChoice trial : changes.apply(best)) {
        int trialScore = score.applyAsInt(trial);
        if (trialScore > bestScore) {
          best = trial;
          bestScore = trialScore;
          improved = true;
        }
      }
    }
    return best;
  }

  private List<SourceChoice> changesOfBase(SourceChoice base) {
    List<SourceChoice> changes = new ArrayList<>();
    for (List<String> choice : sources.contexts(base)) {
      for (String context : without(choice, base.contexts())) {
        changes.add(base.withContexts(with(without(base.contexts(), choice), context)));
      }
    }
    List<Path> unused = without(sources.alternatives(), base.overlays());
    for (Path file : unused) {
      List<Path> kept = new ArrayList<>(base.overlays());
      kept.removeIf(other -> !Collections.disjoint(sources.names(file), sources.names(other)));
      changes.add(base.withOverlays(sources.filledUp(with(kept, file))));
    }
    unused.forEach(file -> changes.add(base.withOverlays(with(base.overlays(), file))));
    return changes;
  }

  private List<SourceChoice> changesOfTheme(SourceChoice theme, SourceChoice base) {
    List<SourceChoice> changes = new ArrayList<>();
    for (List<String> choice : sources.contexts(base)) {
      without(choice, base.contexts())
          .forEach(context -> changes.add(theme.withContexts(List.of(context))));
    }
    for (Path file : without(without(sources.alternatives(), base.overlays()), theme.overlays())) {
      changes.add(theme.withOverlays(with(theme.overlays(), file)));
      // A file of changes may have been taken before the file that it changes.
      changes.add(
          theme.withOverlays(Stream.concat(Stream.of(file), theme.overlays().stream()).toList()));
    }
    return changes.stream().distinct().toList();
  }

  private static <T> List<T> with(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }

  static <T> List<T> without(List<T> items, List<T> others) {
    return items.stream().filter(item -> !others.contains(item)).toList();
  }
}
