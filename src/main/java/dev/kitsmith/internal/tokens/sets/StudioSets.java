package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.Source;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The sets of a Tokens Studio export, and the themes that pick among them.
 *
 * @param sets in their order, lowest first
 * @param unthemed the sets that load whichever themes are active, under those of the themes
 * @param writesSources whether the tokens of source sets are written too
 * @param complete false if a set could not be read, which has been reported
 */
record StudioSets(
    Map<String, Node.Mapping> sets,
    List<Group> groups,
    Set<String> unthemed,
    boolean writesSources,
    boolean complete)
    implements SetIndex {
  /**
   * The status of a set in a theme. If the active themes of several groups disagree, the constant
   * that is declared later wins.
   */
  enum Status {
    DISABLED,
    SOURCE,
    ENABLED
  }

  /** Themes of which one is active at a time, each with the status of its sets. */
  record Group(Modifier modifier, Map<String, Map<String, Status>> themes) {}

  @Override
  public List<Modifier> modifiers() {
    return groups.stream().map(Group::modifier).toList();
  }

  @Override
  public TokenLayer layer(Function<Modifier, String> choice, TokenFiles files) {
    Map<String, Status> statuses = new HashMap<>();
    for (Group group : groups) {
      Objects.requireNonNull(group.themes().get(choice.apply(group.modifier())))
          .forEach(
              (set, status) -> statuses.merge(set, status, (a, b) -> a.compareTo(b) > 0 ? a : b));
    }
    List<Source> sources = new ArrayList<>();
    sets.forEach(
        (name, tree) -> {
          if (unthemed.contains(name)) {
            sources.add(new Source(tree, false));
          }
        });
    // An enabled set overrides a source set, wherever the two stand in the order.
    for (Status status : List.of(Status.SOURCE, Status.ENABLED)) {
      sets.forEach(
          (name, tree) -> {
            if (statuses.get(name) == status) {
              sources.add(new Source(tree, status == Status.SOURCE && !writesSources));
            }
          });
    }
    TokenLayer layer = files.stack(sources, true);
    return new TokenLayer(layer.definitions(), complete && layer.complete());
  }
}
