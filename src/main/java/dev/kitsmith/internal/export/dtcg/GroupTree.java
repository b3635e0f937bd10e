package dev.kitsmith.internal.export.dtcg;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.tokens.Token;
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
  }

  private final Branch root = new Branch();
  private final Map<String, Branch> byName = new HashMap<>();

  /** Adds a token, or returns false if another token already has its path. */
  boolean add(Token token) {
    Branch at = root;
    for (String key : keys(token)) {
      at = at.children.computeIfAbsent(key, unused -> new Branch());
    }
    if (at.token != null) {
      return false;
    }
    at.token = token;
    byName.put(token.name(), at);
    return true;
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
    Map<String, Object> group = Json.object("$root", own);
    branch.children.forEach((key, child) -> group.put(key, json(child, writer)));
    return group;
  }
}
