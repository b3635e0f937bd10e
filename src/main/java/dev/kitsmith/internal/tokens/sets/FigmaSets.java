package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The collections of Figma's variables in one layer. One mode of each is active at a time. */
final class FigmaSets implements SetIndex {
  /** A collection, and the choice of its mode. Collections with the same modes share one. */
  private record Choice(FigmaCollection collection, Modifier modifier) {}

  private final List<Choice> choices = new ArrayList<>();
  private final Map<Set<String>, Modifier> modifiers = new LinkedHashMap<>();

  private final Diagnostics diagnostics;

  FigmaSets(List<FigmaCollection> found, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    Set<String> taken = new HashSet<>();
    for (FigmaCollection collection : FigmaLinker.link(found)) {
      choices.add(
          new Choice(
              collection,
              modifiers.computeIfAbsent(
                  collection.modes().keySet(), modes -> modifier(collection, taken))));
    }
  }

  /** A theme has its mode's name, after that of the collection if another has {@code taken} it. */
  private static Modifier modifier(FigmaCollection collection, Set<String> taken) {
    String name = collection.name().isEmpty() ? Modifier.MODE : collection.name();
    Map<String, String> themes = new LinkedHashMap<>();
    for (String mode : collection.modes().keySet()) {
      String theme = Modifier.themeName(mode.toLowerCase(Locale.ROOT));
      if (collection.modes().size() > 1 && !taken.add(theme)) {
        theme = Modifier.themeName((name + " " + mode).toLowerCase(Locale.ROOT));
      }
      themes.put(mode, theme);
    }
    return new Modifier(name, themes, collection.stated(), collection.span(), true);
  }

  @Override
  public List<Modifier> modifiers() {
    return modifiers.values().stream().filter(modifier -> modifier.themes().size() > 1).toList();
  }

  @Override
  public TokenLayer layer(Function<Modifier, String> choice, TokenFiles files) {
    List<Node.Mapping> trees = new ArrayList<>();
    for (Choice each : choices) {
      trees.add(
          Objects.requireNonNull(each.collection().modes().get(choice.apply(each.modifier()))));
    }
    return withoutDanglingAliases(files.layer(trees, Set.of(), true));
  }

  /**
   * Figma's API can give an alias whose target it leaves out, such as a library's deleted variable.
   * Such an alias has only the target's id, and it and the aliases of it have no value.
   */
  private TokenLayer withoutDanglingAliases(TokenLayer layer) {
    Map<String, List<Definition>> byTarget = new HashMap<>();
    for (Definition token : layer.definitions().values()) {
      if (token.alias() != null) {
        byTarget.computeIfAbsent(token.alias().name(), unused -> new ArrayList<>()).add(token);
      }
    }
    Map<String, Definition> kept = new LinkedHashMap<>(layer.definitions());
    Deque<String> lost = new ArrayDeque<>(byTarget.keySet());
    lost.removeIf(name -> !name.startsWith("VariableID:") || kept.containsKey(name));
    while (!lost.isEmpty()) {
      for (Definition token : byTarget.getOrDefault(lost.remove(), List.of())) {
        kept.remove(token.name());
        lost.add(token.name());
        diagnostics.add(
            Code.MISSING_VALUE
                .warning(
                    token.name() + " is passed over: it leads to a variable that the export lacks")
                .at(token.span()));
      }
    }
    return new TokenLayer(kept, layer.complete());
  }
}
