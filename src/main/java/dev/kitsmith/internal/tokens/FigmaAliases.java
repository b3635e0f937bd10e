package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
          && extensions.get(EXTENSION) instanceof Node.Mapping alias) {
        all = all == null ? new LinkedHashMap<>(layer.definitions()) : all;
        Expr value = token.alias() == null ? reference(token, alias, all) : token.value();
        if (value != null) {
          all.put(token.name(), linked(token, value, extensions));
        }
      }
    }
    return all == null ? layer : new TokenLayer(all, layer.complete());
  }

  /** The extension has served, and in an export it would override a value that scopes converted. */
  private static Definition linked(Definition token, Expr value, Node.Mapping extensions) {
    TokenMetadata metadata =
        token.metadata().withExtensions(extensions.without(List.of(EXTENSION)));
    return new Definition(
        token.path(), value, token.span(), token.role(), metadata, token.replaced());
  }

  private static @Nullable Expr reference(
      Definition token, Node.Mapping alias, Map<String, Definition> all) {
    if (!(alias.get(TARGET_NAME) instanceof Node.Scalar name)) {
      return null;
    }
    String path = name.text().replace('/', '.');
    Definition target =
        alias.get(TARGET_COLLECTION) instanceof Node.Scalar collection
            ? all.get(collection.text() + "." + path)
            : null;
    target = target == null ? all.get(path) : target;
    if (target == null || !isSameKind(token, target) || leadsTo(target, token, all)) {
      return null;
    }
    Expr value = new Expr.Reference(target.name(), name.span(), false);
    return token.value() instanceof Expr.Coerced scoped
        ? new Expr.Coerced(scoped.coercion(), value, scoped.subject(), scoped.span())
        : value;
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
