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

/** The groups of the file, and which tokens have a place in them. */
final class GroupTree {
  /** A group, a token, or a group with a token of its own. */
  private static final class Branch {
    final Map<String, Branch> children = new LinkedHashMap<>();
    @Nullable Token token;
  }

  private final Branch root = new Branch();
  private final Map<String, Branch> places = new HashMap<>();

  /** Gives a token its place, and says whether that was free. */
  boolean add(Token token) {
    Branch at = root;
    for (String key : keys(token)) {
      at = at.children.computeIfAbsent(key, unused -> new Branch());
    }
    if (at.token != null) {
      return false;
    }
    at.token = token;
    places.put(token.name(), at);
    return true;
  }

  static List<String> keys(Token token) {
    return ExtensionFormat.allowedKeys(token.path().keys());
  }

  /** How the standard refers to a token that has a place. */
  String alias(Token token) {
    boolean group = !requireNonNull(places.get(token.name())).children.isEmpty();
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
