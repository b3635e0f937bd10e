package dev.kitsmith.internal.kit;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.ThemeCombination;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.TokenSets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the themes that can be on together, such as a brand and a mode, and resolves each such set.
 */
final class ThemeCombiner {
  private static final int MOST_COMBINATIONS = 256;

  private final Project project;
  private final List<LayerTokens> layers;
  private final Tokens base;
  private final Inputs inputs;
  private final Diagnostics diagnostics;

  /** By the index of the layer. Few kits need a layer's sets again, so they are read on demand. */
  private final Map<Integer, TokenSets> sets = new HashMap<>();

  /** For the faults that reading and stacking the layers has reported already. */
  private final Diagnostics repeated = new Diagnostics();

  ThemeCombiner(
      Project project,
      List<LayerTokens> layers,
      Tokens base,
      Inputs inputs,
      Diagnostics diagnostics) {
    this.project = project;
    this.layers = layers;
    this.base = base;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** The themes, each with the combinations that its stylesheet holds. */
  List<Theme> combine(List<Theme> themes) {
    if (themes.size() < 2 || diagnostics.hasErrors()) {
      return List.copyOf(themes);
    }
    List<ThemeCombination> all = new ArrayList<>();
    for (List<Theme> members : compatibleSets(themes)) {
      resolve(members, all).ifPresent(all::add);
    }
    warnOfUnswitched(themes);
    List<Theme> combined = new ArrayList<>();
    for (Theme theme : themes) {
      List<ThemeCombination> own =
          all.stream().filter(it -> it.holder().equals(theme.name())).toList();
      combined.add(new Theme(theme.name(), theme.tokens(), theme.trigger(), own));
    }
    return List.copyOf(combined);
  }

  /**
   * The sets of two or more themes that a selector can tell to be on together, the smaller first.
   */
  private List<List<Theme>> compatibleSets(List<Theme> themes) {
    List<List<Theme>> found = new ArrayList<>();
    Deque<List<Integer>> pending = new ArrayDeque<>();
    IntStream.range(0, themes.size()).forEach(index -> pending.add(List.of(index)));
    while (!pending.isEmpty()) {
      List<Integer> set = pending.remove();
      for (int next = set.get(set.size() - 1) + 1; next < themes.size(); next++) {
        Theme added = themes.get(next);
        if (set.stream()
            .map(themes::get)
            .allMatch(
                it ->
                    (it.trigger().hasSwitch() || added.trigger().hasSwitch())
                        && canCoincide(it, added))) {
          if (found.size() == MOST_COMBINATIONS) {
            warn(
                "only "
                    + MOST_COMBINATIONS
                    + " combinations of themes are worked out, so others may give wrong values",
                "switch themes that exclude each other by values of one attribute");
            return found;
          }
          List<Integer> larger = Stream.concat(set.stream(), Stream.of(next)).toList();
          pending.add(larger);
          found.add(larger.stream().map(themes::get).toList());
        }
      }
    }
    return found;
  }

  private boolean canCoincide(Theme one, Theme other) {
    if (one.trigger().excludes(other.trigger())) {
      return false;
    }
    for (LayerTokens layer : layers) {
      if (layer.groups().stream()
          .anyMatch(group -> group.contains(one.name()) && group.contains(other.name()))) {
        return false;
      }
    }
    // Themes whose files override the same token are alternatives: the later stylesheet wins.
    return (isContext(one) && isContext(other))
        || Collections.disjoint(overridden(one), overridden(other));
  }

  private boolean isContext(Theme theme) {
    return layers.stream().anyMatch(layer -> layer.contexts().containsKey(theme.name()));
  }

  private Set<String> overridden(Theme theme) {
    Set<String> names = new HashSet<>();
    layers.forEach(
        layer ->
            names.addAll(
                layer
                    .themeFiles()
                    .getOrDefault(theme.name(), TokenLayer.EMPTY)
                    .definitions()
                    .keySet()));
    return names;
  }

  private Optional<ThemeCombination> resolve(List<Theme> members, List<ThemeCombination> smaller) {
    List<String> names = members.stream().map(Theme::name).toList();
    Diagnostics own = new Diagnostics();
    Optional<Tokens> tokens =
        own.attempt(
            () ->
                new TokenStacks(layers, repeated)
                    .combined(names, layer -> inContexts(layer, names))
                    .resolve(project.settings().fluid(), own));
    Optional<Diagnostic> error = own.sorted().stream().filter(Diagnostic::isError).findFirst();
    if (error.isPresent()) {
      warn(
          "the themes " + String.join(" and ", names) + " do not work together",
          error.get().message());
      return Optional.empty();
    }
    List<ThemeCombination> parts =
        smaller.stream().filter(it -> names.containsAll(it.names())).toList();
    return tokens.map(
        resolved ->
            new ThemeCombination(members, parts, project.settings().shape().apply(resolved)));
  }

  private TokenLayer inContexts(LayerTokens layer, List<String> themes) {
    List<String> own = themes.stream().filter(name -> layer.contexts().containsKey(name)).toList();
    if (own.size() < 2) {
      return own.isEmpty() ? layer.base() : layer.contexts().getOrDefault(own.get(0), layer.base());
    }
    return sets.computeIfAbsent(
            layers.indexOf(layer),
            index ->
                project
                    .layers()
                    .get(index)
                    .tokens()
                    .read(
                        project.settings().sets(),
                        project.settings().defaultThemes(),
                        new TokenFiles(inputs, repeated),
                        inputs,
                        repeated))
        .themed(own);
  }

  /**
   * No rule can test for two themes that are on by being loaded, so the first such pair is named.
   */
  private void warnOfUnswitched(List<Theme> themes) {
    List<Theme> unswitched =
        themes.stream().filter(it -> !it.trigger().hasSwitch() && isContext(it)).toList();
    IntStream.range(0, unswitched.size())
        .boxed()
        .flatMap(
            index ->
                unswitched.stream()
                    .skip(index + 1L)
                    .map(other -> List.of(unswitched.get(index), other)))
        .filter(pair -> canCoincide(pair.get(0), pair.get(1)))
        .limit(MOST_COMBINATIONS)
        .filter(
            pair ->
                resolve(pair, List.of())
                    .filter(both -> !both.corrections(base, (token, scope) -> "").isEmpty())
                    .isPresent())
        .findFirst()
        .ifPresent(
            pair ->
                warn(
                    "the themes "
                        + pair.get(0).name()
                        + " and "
                        + pair.get(1).name()
                        + " give wrong values when both are loaded",
                    "give one of them a selector or a media query in the themes setting, and they combine"));
  }

  private void warn(String message, String note) {
    diagnostics.add(Code.THEME_COMBINATION.warning(message).withNote(note));
  }
}
