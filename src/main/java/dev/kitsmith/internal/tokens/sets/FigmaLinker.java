package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.FigmaAliases;
import dev.kitsmith.internal.tokens.dialect.TokenTrees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives the variables of several collections one space of names, and points their aliases into it.
 * Collections that share a variable's name, as Figma allows, each go under a group of their own.
 */
final class FigmaLinker {
  private static final String VALUE = "$value";
  private static final String EXTENSIONS = "$extensions";

  /** A variable in one mode, and the name of its token. */
  private record Variable(FigmaCollection owner, String token, Node.Mapping node) {}

  private final Map<String, List<Variable>> byPath = new HashMap<>();
  private final Map<String, List<Variable>> byId = new HashMap<>();
  private final Set<FigmaCollection> grouped = Collections.newSetFromMap(new IdentityHashMap<>());

  private FigmaLinker(List<FigmaCollection> collections) {
    Map<String, FigmaCollection> owners = new HashMap<>();
    for (FigmaCollection collection : collections) {
      for (String path : collection.paths()) {
        FigmaCollection other = owners.putIfAbsent(path, collection);
        if (other != null) {
          Stream.of(other, collection).filter(it -> !it.name().isEmpty()).forEach(grouped::add);
        }
      }
    }
    for (FigmaCollection collection : collections) {
      for (Node.Mapping tree : collection.modes().values()) {
        TokenTrees.forEach(
            tree,
            (path, token) -> {
              Variable variable = new Variable(collection, prefix(collection) + path, token);
              byPath.computeIfAbsent(path, unused -> new ArrayList<>()).add(variable);
              byId.computeIfAbsent(
                      TokenTrees.textAt(token, EXTENSIONS, "com.figma.variableId"),
                      unused -> new ArrayList<>())
                  .add(variable);
            });
      }
    }
    byId.remove("");
  }

  static List<FigmaCollection> link(List<FigmaCollection> collections) {
    FigmaLinker linker = new FigmaLinker(collections);
    return collections.stream().map(each -> each.rewrite(tree -> linker.link(each, tree))).toList();
  }

  private String prefix(FigmaCollection collection) {
    return grouped.contains(collection) ? collection.name() + "." : "";
  }

  private Node.Mapping link(FigmaCollection owner, Node.Mapping tree) {
    Node.Mapping linked = TokenTrees.rewrite(tree, (path, token) -> link(owner, path, token));
    return grouped.contains(owner)
        ? new Node.Mapping(List.of(new Node.Entry(owner.name(), owner.span(), linked)), tree.span())
        : linked;
  }

  private Node.Mapping link(FigmaCollection owner, String path, Node.Mapping token) {
    Node value = token.get(VALUE);
    if (value == null) {
      return token;
    }
    if (!(TokenTrees.at(token, EXTENSIONS, FigmaAliases.EXTENSION) instanceof Node.Mapping alias)) {
      String name =
          isReference(value) ? value.asText().substring(1, value.asText().length() - 1) : "";
      return grouped.contains(owner)
              && byPath.getOrDefault(name, List.of()).stream().anyMatch(it -> isIn(it, owner))
          ? referring(token, prefix(owner) + name)
          : token;
    }
    List<Variable> targets = targets(alias);
    if (targets.isEmpty()) {
      return token;
    }
    for (Variable target : targets) {
      if (!target.token().equals(prefix(owner) + path)
          && mayBeSame(value, target.node().require(VALUE))) {
        return referring(token, target.token());
      }
    }
    // The variable of that name is another library's, or was exported at another time.
    return token
        .without(List.of(EXTENSIONS))
        .with(
            EXTENSIONS,
            token.require(EXTENSIONS).asMapping().without(List.of(FigmaAliases.EXTENSION)));
  }

  @SuppressWarnings("ReferenceEquality") // Two collections may be equal in all but identity.
  private static boolean isIn(Variable variable, FigmaCollection collection) {
    return variable.owner() == collection;
  }

  /** The variables that an alias may mean, in each mode, the likeliest first. */
  private List<Variable> targets(Node.Mapping alias) {
    String id = TokenTrees.textAt(alias, "targetVariableId");
    String path = TokenTrees.textAt(alias, FigmaAliases.TARGET_NAME).replace('/', '.');
    String collection = TokenTrees.textAt(alias, FigmaAliases.TARGET_COLLECTION);
    if (path.isEmpty()) {
      return byId.getOrDefault(id, List.of());
    }
    List<Variable> named = new ArrayList<>(byPath.getOrDefault(path, List.of()));
    named.sort(
        Comparator.comparing((Variable it) -> !it.owner().name().equalsIgnoreCase(collection))
            .thenComparing(
                it ->
                    !TokenTrees.textAt(it.node(), EXTENSIONS, "com.figma.variableId").equals(id)));
    return named;
  }

  /**
   * Whether the value that was exported for an alias agrees with its target's, as far as it shows.
   */
  private static boolean mayBeSame(Node exported, Node target) {
    if (isReference(exported) || isReference(target)) {
      return true;
    }
    return exported instanceof Node.Mapping
        ? Stream.of("hex", "alpha")
            .allMatch(
                key ->
                    TokenTrees.textAt(exported, key)
                        .equalsIgnoreCase(TokenTrees.textAt(target, key)))
        : TokenTrees.textAt(exported).equals(TokenTrees.textAt(target));
  }

  private static boolean isReference(Node value) {
    return TokenTrees.textAt(value).matches("\\{[^{}]+}");
  }

  private static Node.Mapping referring(Node.Mapping token, String name) {
    return TokenTrees.withValue(
        token, TokenTrees.text("{" + name + "}", token.require(VALUE).span()));
  }
}
