package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.migrate.Plan.PlannedTheme;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.shape.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Learns each setting in turn, from the names down to the filters. */
record Planner(List<Path> places, SourceFiles sources, ShippedCss css) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*");

  /** More of Tokens Studio's sets are written only if that gives more of the shipped names. */
  static Plan best(List<Path> places, SourceFiles sources, ShippedCss css) {
    Target target = Target.of(css.base());
    SourceFiles all = sources.writing(SetOptions.Written.ALL);
    if (written(all).size() == written(sources).size()) {
      return new Planner(places, sources, css).plan();
    }
    PropertyNaming naming =
        NameLearner.learn(
            all.resolve(SourceLearner.firstGuess(all), SourceLearner.NOTHING), target);
    SourceFiles best =
        Collections.max(
            List.of(sources, sources.writing(SetOptions.Written.SOURCE), all),
            Comparator.comparingLong(
                trial ->
                    written(trial).stream()
                        .map(naming::of)
                        .distinct()
                        .filter(target.values()::containsKey)
                        .count()));
    return new Planner(places, best, css).plan();
  }

  private static List<Token> written(SourceFiles sources) {
    return ShapeLearner.written(
        sources.resolve(SourceLearner.firstGuess(sources), SourceLearner.NOTHING));
  }

  private Plan plan() {
    Target target = Target.of(css.base());
    SourceChoice guess = SourceLearner.firstGuess(sources);
    PropertyNaming naming =
        NameLearner.learn(sources.resolve(guess, SourceLearner.NOTHING), target);
    SourceChoice base = new SourceLearner(sources, naming).base(target);
    Tokens tokens = sources.resolve(base, SourceLearner.NOTHING);
    if (!base.equals(guess)) {
      naming = NameLearner.learn(tokens, target);
    }
    List<PlannedTheme> themes = defaults(base);
    List<ShapeLearner.Sample> samples =
        new ArrayList<>(List.of(new ShapeLearner.Sample(tokens.unshaped(), target)));
    for (Scope scope : css.themes()) {
      // A rule for two conditions at once follows from the themes for each.
      if (css.themes().stream().filter(scope::implies).count() < 2) {
        Target themed = Target.of(scope);
        SourceChoice choice = new SourceLearner(sources, naming).theme(themed, base);
        addTheme(scope, choice, base, themes);
        if (!choice.equals(SourceLearner.NOTHING)) {
          samples.add(new ShapeLearner.Sample(sources.resolve(base, choice).unshaped(), themed));
        }
      }
    }
    List<Path> leftOut = SourceLearner.without(sources.alternatives(), base.overlays());
    for (PlannedTheme theme : themes) {
      leftOut = SourceLearner.without(leftOut, theme.files());
    }
    Set<String> shipped = new HashSet<>(target.values().keySet());
    css.themes().forEach(scope -> shipped.addAll(scope.declared().keySet()));
    Shape shape = new ShapeLearner(samples, shipped, naming).learn();
    return new Plan(
        places,
        leftOut,
        sources.written(),
        naming.prefix(),
        keepsReferences(tokens, naming),
        shape,
        themes);
  }

  private List<PlannedTheme> defaults(SourceChoice base) {
    List<PlannedTheme> themes = new ArrayList<>();
    base.contexts().forEach(context -> themes.add(new PlannedTheme(context, List.of(), null)));
    List<Path> overlays = SourceLearner.without(base.overlays(), sources.inBase(base.overlays()));
    if (!overlays.isEmpty()) {
      themes.add(new PlannedTheme(unused("usual", base, themes), overlays, null));
    }
    return themes;
  }

  private void addTheme(
      Scope scope, SourceChoice choice, SourceChoice base, List<PlannedTheme> themes) {
    if (choice.contexts().isEmpty() && !choice.overlays().isEmpty()) {
      themes.add(new PlannedTheme(unused(nameOf(scope), base, themes), choice.overlays(), scope));
    }
    for (String context : choice.contexts()) {
      if (themes.stream().noneMatch(theme -> theme.name().equals(context))) {
        themes.add(new PlannedTheme(context, choice.overlays(), scope));
      }
    }
  }

  /** The last word of what switches it on: {@code dark} for {@code [data-theme=dark]}. */
  private String nameOf(Scope scope) {
    String trigger =
        scope.selector().equals(css.base().selector()) || scope.selector().isEmpty()
            ? scope.media()
            : scope.selector().split(",", -1)[0];
    String name =
        WORD.matcher(trigger.isEmpty() ? FileNames.stem(scope.file()) : trigger)
            .results()
            .reduce((first, second) -> second)
            .map(MatchResult::group)
            .orElse("theme");
    return Names.kebab(name)
        .replaceFirst("^.*(theme|scheme|mode)-(?=.)", "")
        .replaceFirst("-(theme|mode)$", "");
  }

  private String unused(String wanted, SourceChoice base, List<PlannedTheme> themes) {
    Set<String> taken = new HashSet<>();
    themes.forEach(theme -> taken.add(theme.name()));
    sources.contexts(base).forEach(taken::addAll);
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + "-" + number;
    }
    return name;
  }

  /** Whether any alias is shipped as a {@code var()}. */
  private boolean keepsReferences(Tokens tokens, PropertyNaming naming) {
    for (Token token : tokens.all()) {
      CssNode.Declaration shipped = css.base().declared().get(naming.of(token));
      if (shipped != null
          && token.definition().alias() != null
          && shipped.value().contains("var(")) {
        return true;
      }
    }
    return false;
  }
}
