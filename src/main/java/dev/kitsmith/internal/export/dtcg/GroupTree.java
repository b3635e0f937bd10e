package dev.kitsmith.internal.export.dtcg;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.dialect.ExtensionFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tree of groups in the exported DTCG file, with the tokens in it. */
final class GroupTree {
  /** A group, a token, or a group with a token of its own. */
  private static final class Branch {
    final Map<String, Branch> children = new LinkedHashMap<>();
    @Nullable Token token;
    @Nullable GroupMetadata metadata;
  }

  private final Branch root = new Branch();
  private final Map<String, Branch> byName = new HashMap<>();
  private boolean hasExtensions;

  /** Adds a token, or returns false if another token already has its path. */
  boolean add(Token token) {
    Branch at = branch(keys(token));
    if (at.token != null) {
      return false;
    }
    at.token = token;
    byName.put(token.name(), at);
    return true;
  }

  /** Keeps the metadata of the groups that a token, and those that it overrides, are written in. */
  void describeGroupsOf(Token token) {
    for (Definition at = token.definition(); at != null; at = at.replaced()) {
      for (TokenPath step : at.path().steps()) {
        Node.Mapping group = step.group();
        if (group != null && GroupMetadata.isIn(group)) {
          TokenPath path = step.parent();
          Branch branch = path == null ? root : branch(ExtensionFormat.allowedKeys(path.keys()));
          branch.metadata = branch.metadata == null ? new GroupMetadata() : branch.metadata;
          branch.metadata.add(group);
          hasExtensions |= group.has("$extensions");
        }
      }
    }
  }

  /** Whether any group has {@code $extensions}. */
  boolean hasExtensions() {
    return hasExtensions;
  }

  private Branch branch(List<String> keys) {
    Branch at = root;
    for (String key : keys) {
      at = at.children.computeIfAbsent(key, unused -> new Branch());
    }
    return at;
  }

  static List<String> keys(Token token) {
    return ExtensionFormat.allowedKeys(token.path().keys());
  }

  /** The DTCG alias for a token that has been added. */
  String alias(Token token) {
    boolean group = !requireNonNull(byName.get(token.name())).children.isEmpty();
    return "{" + String.join(".", keys(token)) + (group ? ".$root}" : "}");
  }

  /** The tokens in the order of the file. */
  List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    collect(root, tokens);
    return tokens;
  }

  private static void collect(Branch branch, List<Token> tokens) {
    if (branch.token != null) {
      tokens.add(branch.token);
    }
    branch.children.values().forEach(child -> collect(child, tokens));
  }

  Map<String, Object> json(Function<Token, Map<String, Object>> writer) {
    return json(root, writer);
  }

  private static Map<String, Object> json(
      Branch branch, Function<Token, Map<String, Object>> writer) {
    Map<String, Object> own = branch.token == null ? null : writer.apply(branch.token);
    if (own != null && branch.children.isEmpty()) {
      return own;
    }
    Map<String, Object> group = new LinkedHashMap<>();
    if (branch.metadata != null) {
      List<Token> tokens = new ArrayList<>();
      collect(branch, tokens);
      group.putAll(
          branch.metadata.json(tokens.stream().allMatch(it -> it.metadata().deprecated() != null)));
    }
    group.putAll(Json.object("$root", own));
    branch.children.forEach((key, child) -> group.put(key, json(child, writer)));
    return group;
  }
}
