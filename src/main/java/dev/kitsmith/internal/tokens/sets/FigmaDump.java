package dev.kitsmith.internal.tokens.sets;

import static dev.kitsmith.internal.tokens.dialect.TokenTrees.at;
import static dev.kitsmith.internal.tokens.dialect.TokenTrees.text;
import static dev.kitsmith.internal.tokens.dialect.TokenTrees.textAt;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.dialect.TokenTrees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads variables as Figma's API gives them: the REST response, and the dumps of plugins, which
 * differ in where they put collections, modes and values. It yields the trees of Figma's own
 * export.
 */
final class FigmaDump {
  private final Node.Mapping root;
  private final Diagnostics diagnostics;
  private final List<Node.Mapping> variables;
  private final List<Node.Mapping> collections;
  private final Map<String, Node.Mapping> variablesById = new HashMap<>();
  private final Map<String, Node.Mapping> collectionsById = new HashMap<>();

  FigmaDump(Node.Mapping file, Diagnostics diagnostics) {
    this.root = content(file);
    this.diagnostics = diagnostics;
    this.variables = maps(root.get("variables"));
    this.collections = collections(root);
    List<Node.Mapping> all = new ArrayList<>(variables);
    for (Node.Mapping collection : collections) {
      collectionsById.put(textAt(collection, "id"), collection);
      all.addAll(maps(collection.get("variables")));
    }
    all.forEach(variable -> variablesById.put(textAt(variable, "id"), variable));
    variablesById.remove("");
  }

  static boolean accepts(Node.Mapping file) {
    Node.Mapping root = content(file);
    for (Node.Mapping collection : collections(root)) {
      List<Node.Mapping> holders = new ArrayList<>(List.of(root, collection));
      holders.addAll(maps(collection.get("modes")));
      if (collection.has("modes")
          && holders.stream()
              .flatMap(it -> maps(it.get("variables")).stream())
              .anyMatch(FigmaDump::isVariable)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isVariable(Node.Mapping map) {
    return map.get("name") instanceof Node.Scalar
        && Stream.of("valuesByMode", "resolvedValuesByMode", "values", "isAlias")
            .anyMatch(map::has);
  }

  private static Node.Mapping content(Node.Mapping file) {
    return !file.has("variables")
            && first(file, "meta", "data") instanceof Node.Mapping inner
            && inner.has("variables")
        ? inner
        : file;
  }

  private static List<Node.Mapping> collections(Node.Mapping root) {
    return root.has("modes") && root.has("variables")
        ? List.of(root)
        : maps(first(root, "variableCollections", "collections"));
  }

  /** The maps in a list, or in a map by their ids. */
  private static List<Node.Mapping> maps(@Nullable Node all) {
    List<Node> items =
        all instanceof Node.Mapping byId
            ? byId.entries().stream().map(Node.Entry::value).toList()
            : all == null ? List.of() : all.asList();
    List<Node.Mapping> maps = new ArrayList<>();
    for (Node item : items) {
      if (item instanceof Node.Mapping map) {
        maps.add(map);
      }
    }
    return maps;
  }

  private static @Nullable Node first(Node.Mapping map, String... keys) {
    for (String key : keys) {
      if (map.has(key)) {
        return map.get(key);
      }
    }
    return null;
  }

  /** The file's own collections. Those of libraries only lend their values to aliases. */
  List<FigmaCollection> read() {
    List<FigmaCollection> found = new ArrayList<>();
    for (Node.Mapping collection : collections) {
      if (textAt(collection, "isExtension").equals("true")) {
        passOver("the extended collection '" + textAt(collection, "name") + "'", collection);
      } else if (!isBorrowed(collection)) {
        diagnostics
            .attempt(() -> collection(collection))
            .filter(it -> !it.paths().isEmpty())
            .ifPresent(found::add);
      }
    }
    for (Node.Entry other : root.entries()) {
      if (other.key().matches("(text|effect|paint|color|grid)?[sS]tyles")
          && !maps(other.value()).isEmpty()) {
        passOver("'" + other.key() + "'", other.value());
      }
    }
    return found;
  }

  private void passOver(String what, Node where) {
    diagnostics.add(
        Code.UNREAD_FORMAT
            .warning(what + " is passed over")
            .at(where.span())
            .withNote("of a Figma dump, only the values of variables are read"));
  }

  private static boolean isBorrowed(Node.Mapping item) {
    return textAt(item, "remote").equals("true")
        || textAt(item, "deletedButReferenced").equals("true");
  }

  private FigmaCollection collection(Node.Mapping collection) {
    List<Node.Mapping> members = new ArrayList<>(maps(collection.get("variables")));
    if (members.isEmpty()) {
      variables.stream()
          .filter(it -> textAt(it, "variableCollectionId").equals(textAt(collection, "id")))
          .forEach(members::add);
    }
    members.removeIf(FigmaDump::isBorrowed);
    Map<String, Node.Mapping> trees = new LinkedHashMap<>();
    String stated = null;
    for (Mode mode : modes(collection)) {
      FigmaTree tree = new FigmaTree(collection.span());
      for (Node.Mapping variable : mode.variables().isEmpty() ? members : mode.variables()) {
        diagnostics.guard(() -> add(variable, mode, tree));
      }
      trees.put(mode.name(), tree.toNode());
      stated =
          stated == null || mode.id().equals(textAt(collection, "defaultModeId"))
              ? mode.name()
              : stated;
    }
    return new FigmaCollection(textAt(collection, "name"), trees, stated, collection.span());
  }

  /** A mode, with the variables that some plugins list under each. */
  private record Mode(String id, String name, List<Node.Mapping> variables) {}

  private static List<Mode> modes(Node.Mapping collection) {
    Node listed = collection.require("modes");
    if (listed instanceof Node.Mapping byId) {
      return byId.entries().stream()
          .map(it -> new Mode(it.key(), it.value().asText(), List.of()))
          .toList();
    }
    List<Mode> modes = new ArrayList<>();
    for (Node item : listed.asList()) {
      modes.add(
          item instanceof Node.Mapping mode
              ? new Mode(
                  textAt(first(mode, "modeId", "id", "name")),
                  mode.require("name").asText(),
                  maps(mode.get("variables")))
              : new Mode(item.asText(), item.asText(), List.of()));
    }
    return modes;
  }

  private static @Nullable Node valueIn(Node.Mapping variable, Mode mode) {
    if (first(variable, "valuesByMode", "values") instanceof Node.Mapping values) {
      return first(values, mode.id(), mode.name());
    }
    return variable.has("value") ? variable.get("value") : resolvedIn(variable, mode);
  }

  private static @Nullable Node resolvedIn(Node.Mapping variable, Mode mode) {
    return at(variable, "resolvedValuesByMode", mode.id(), "resolvedValue");
  }

  private void add(Node.Mapping variable, Mode mode, FigmaTree tree) {
    Node name = variable.require("name");
    Node value = withoutBorrowed(valueIn(variable, mode), mode);
    String type = textAt(first(variable, "resolvedType", "type")).toLowerCase(Locale.ROOT);
    Node.Mapping token = value == null ? null : FigmaTree.token(type, value, variable);
    if (token != null && value instanceof Node.Mapping alias && isAlias(alias)) {
      token = alias(token, alias, variable, mode);
    }
    if (token == null) {
      passOver("the " + type + " '" + name.asText() + "'", name);
    } else {
      tree.add(name, token);
    }
  }

  private static boolean isAlias(Node.Mapping value) {
    return textAt(value, "type").equals("VARIABLE_ALIAS")
        || value.has("alias")
        || value.has("collection");
  }

  /** Follows aliases while they lead to variables that are in the dump but give no tokens. */
  private @Nullable Node withoutBorrowed(@Nullable Node start, Mode mode) {
    Node value = start;
    for (int hops = 0; value != null; hops++) {
      Limits.checkNesting(hops, value.span());
      Node.Mapping target = variablesById.get(textAt(value, "id"));
      Node.Mapping owner =
          target == null ? null : collectionsById.get(textAt(target, "variableCollectionId"));
      if (target == null || owner == null || !(isBorrowed(target) || isBorrowed(owner))) {
        break;
      }
      value =
          modes(owner).stream()
              .min(
                  Comparator.comparing((Mode it) -> !it.name().equals(mode.name()))
                      .thenComparing(it -> !it.id().equals(textAt(owner, "defaultModeId"))))
              .map(it -> valueIn(target, it))
              .orElse(null);
    }
    return value;
  }

  /** The token with its target named for {@link FigmaLinker}, and a value in case none is found. */
  private Node.Mapping alias(
      Node.Mapping token, Node.Mapping alias, Node.Mapping variable, Mode mode) {
    String id = textAt(alias, "id");
    String collection = textAt(alias, "collection");
    String name = textAt(variablesById.getOrDefault(id, alias), "name");
    if (alias.get("alias") instanceof Node.Scalar path) {
      String head = path.text().replaceFirst("/.*", "");
      collection =
          collections.stream().anyMatch(it -> textAt(it, "name").equals(head))
                  && !head.equals(path.text())
              ? head
              : "";
      name = path.text().substring(collection.isEmpty() ? 0 : collection.length() + 1);
    } else if (name.isEmpty()) {
      name = textAt(variable, "resolvedValuesByMode", mode.id(), "aliasName");
    }
    Node resolved = variablesById.containsKey(id) ? null : resolvedIn(variable, mode);
    Node value =
        resolved != null
            ? FigmaTree.value(resolved)
            : text("{" + (name.isEmpty() ? id : name.replace('/', '.')) + "}", alias.span());
    return FigmaTree.withAlias(TokenTrees.withValue(token, value), id, collection, name);
  }
}
