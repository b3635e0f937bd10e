package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Turns Figma's aliases into references. For a variable that is an alias of one in another
 * collection, Figma exports the value, and names the target in an extension. The target may be in
 * any layer; where it is in none, the value stands.
 */
public final class FigmaAliases {
  public static final String EXTENSION = "com.figma.aliasData";
  public static final String TARGET_NAME = "targetVariableName";
  public static final String TARGET_COLLECTION = "targetVariableSetName";

  private FigmaAliases() {}

  static TokenLayer expand(TokenLayer layer) {
    Map<String, Definition> all = null;
    for (Definition token : layer.definitions().values()) {
      if (token.metadata().extensions() instanceof Node.Mapping extensions
          && extensions.get(EXTENSION) instanceof Node.Mapping alias
          && token.alias() == null) {
        all = all == null ? new LinkedHashMap<>(layer.definitions()) : all;
        link(token, alias, all);
      }
    }
    return all == null ? layer : new TokenLayer(all, layer.complete());
  }

  private static void link(Definition token, Node.Mapping alias, Map<String, Definition> all) {
    if (!(alias.get(TARGET_NAME) instanceof Node.Scalar name)) {
      return;
    }
    String path = name.text().replace('/', '.');
    Definition target =
        alias.get(TARGET_COLLECTION) instanceof Node.Scalar collection
            ? all.get(collection.text() + "." + path)
            : null;
    target = target == null ? all.get(path) : target;
    if (target == null || !isSameKind(token, target) || leadsTo(target, token, all)) {
      return;
    }
    Expr value = new Expr.Reference(target.name(), name.span(), false);
    if (token.value() instanceof Expr.Coerced scoped) {
      value = new Expr.Coerced(scoped.coercion(), value, scoped.subject(), scoped.span());
    }
    all.put(
        token.name(),
        new Definition(
            token.path(), value, token.span(), token.role(), token.metadata(), token.replaced()));
  }

  private static boolean isSameKind(Definition token, Definition target) {
    TokenType type = target.metadata().type();
    return target.role() == Definition.Role.VALUE
        && (type == null
            || (type == TokenType.COLOR) == (token.metadata().type() == TokenType.COLOR));
  }

  /** Whether a link would close a cycle, as when a variable has the same name as its target. */
  private static boolean leadsTo(Definition start, Definition end, Map<String, Definition> all) {
    Definition at = start;
    for (int hops = 0; at != null; hops++) {
      if (at.name().equals(end.name()) || hops > Limits.NESTING) {
        return true;
      }
      at = at.alias() == null ? null : all.get(at.alias().name());
    }
    return false;
  }
}
