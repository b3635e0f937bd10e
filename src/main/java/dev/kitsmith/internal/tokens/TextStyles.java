package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.tokens.value.Composites;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each typography token, and each alias of one, a token for every member. The {@code font}
 * shorthand alone would lose the letter spacing.
 */
final class TextStyles {
  private final Map<String, Definition> definitions;

  /** The members of each token whose aliases have been followed; empty if it is not typography. */
  private final Map<String, Map<String, Expr>> memberCache = new HashMap<>();

  private TextStyles(Map<String, Definition> definitions) {
    this.definitions = definitions;
  }

  static TokenLayer expand(TokenLayer layer) {
    for (Definition definition : layer.definitions().values()) {
      if (!ownMembers(definition).isEmpty()) {
        return new TokenLayer(new TextStyles(layer.definitions()).expand(), layer.complete());
      }
    }
    return layer;
  }

  private Map<String, Definition> expand() {
    Map<String, Definition> all = new LinkedHashMap<>();
    for (Definition definition : definitions.values()) {
      Map<String, Expr> members = membersOf(definition);
      if (members.isEmpty()) {
        all.put(definition.name(), definition);
      } else {
        add(definition, members, all);
      }
    }
    return all;
  }

  private void add(Definition style, Map<String, Expr> members, Map<String, Definition> all) {
    Expr.Reference alias = style.alias();
    Map<String, Expr> current = new LinkedHashMap<>(members);
    all.put(style.name(), style);
    members.forEach(
        (key, value) -> {
          TokenPath path = new TokenPath(style.path(), key, style.path().span());
          Definition written = definitions.get(path.name());
          if (written != null) {
            // A layer overrides this one member, so the shorthand refers to that token.
            current.put(key, new Expr.Reference(path.name(), written.span(), false));
          } else {
            Expr own =
                alias == null
                    ? value
                    : new Expr.Reference(alias.name() + "." + key, alias.span(), false);
            current.put(key, own);
            all.put(
                path.name(),
                new Definition(
                    path,
                    own,
                    style.span(),
                    Definition.Role.MEMBER,
                    style.metadata().forMember(typeOf(key))));
          }
        });
    boolean wholeAlias =
        alias != null
            && members.keySet().stream()
                .noneMatch(key -> definitions.containsKey(style.name() + "." + key));
    Expr value = wholeAlias ? style.value() : Composites.of(TokenType.TYPOGRAPHY, current);
    Definition.Role role =
        Composites.makeFont(members) ? Definition.Role.VALUE : Definition.Role.MEMBERS_ONLY;
    all.put(
        style.name(),
        new Definition(
            style.path(), value, style.span(), role, style.metadata(), style.replaced()));
  }

  /**
   * The members of the token at the end of a chain of aliases, which may be any length or a cycle.
   * The result is cached for every token in the chain.
   */
  private Map<String, Expr> membersOf(Definition start) {
    Set<String> chain = new HashSet<>();
    Definition at = start;
    while (at != null
        && !memberCache.containsKey(at.name())
        && at.alias() != null
        && chain.add(at.name())) {
      at = definitions.get(at.alias().name());
    }
    Map<String, Expr> members =
        at == null ? Map.of() : memberCache.getOrDefault(at.name(), ownMembers(at));
    chain.forEach(name -> memberCache.put(name, members));
    return members;
  }

  private static Map<String, Expr> ownMembers(Definition definition) {
    return definition.value() instanceof Expr.Composite style
            && style.type() == TokenType.TYPOGRAPHY
        ? style.members()
        : Map.of();
  }

  private static @Nullable TokenType typeOf(String member) {
    return switch (member) {
      case "fontFamily" -> TokenType.FONT_FAMILY;
      case "fontWeight" -> TokenType.FONT_WEIGHT;
      case "fontSize", "letterSpacing" -> TokenType.DIMENSION;
      default -> null;
    };
  }
}
