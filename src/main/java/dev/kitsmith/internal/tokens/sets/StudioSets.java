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
import java.util.function.Function;

/**
 * The sets of a Tokens Studio export, and the themes that pick among them.
 *
 * @param sets in their order, lowest first
 * @param complete false if a set could not be read, which has been reported
 */
record StudioSets(Map<String, Node.Mapping> sets, List<Group> groups, boolean complete)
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
    Status unstated = groups.isEmpty() ? Status.ENABLED : Status.DISABLED;
    List<Source> sources = new ArrayList<>();
    // An enabled set overrides a source set, wherever the two stand in the order.
    for (Status status : List.of(Status.SOURCE, Status.ENABLED)) {
      sets.forEach(
          (name, tree) -> {
            if (statuses.getOrDefault(name, unstated) == status) {
              sources.add(new Source(tree, status == Status.SOURCE));
            }
          });
    }
    TokenLayer layer = files.stack(sources, true);
    return new TokenLayer(layer.definitions(), complete && layer.complete());
  }
}
