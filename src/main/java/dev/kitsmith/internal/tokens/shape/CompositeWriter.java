package dev.kitsmith.internal.tokens.shape;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds tokens for the members of composites, and hides the shorthands or members not asked for. */
final class CompositeWriter {
  /**
   * The members of a token, by their keys under it. Those of a layered shadow start with a number.
   */
  private record Members(TokenType type, Map<List<String>, Expr> byKeys) {}

  private final Tokens tokens;
  private final Map<TokenType, CompositeForm> forms;
  private final Map<String, Members> members = new HashMap<>();

  private CompositeWriter(Tokens tokens, Map<TokenType, CompositeForm> forms) {
    this.tokens = tokens;
    this.forms = forms;
  }

  static Tokens apply(Tokens tokens, Map<TokenType, CompositeForm> forms) {
    CompositeWriter writer = new CompositeWriter(tokens, forms);
    tokens.inOrderOfUse().forEach(writer::findMembers);
    Map<String, Token> all = new LinkedHashMap<>();
    tokens.all().forEach(token -> writer.write(token, all));
    return tokens.with(all);
  }

  private void findMembers(Token token) {
    Expr value = token.definition().value();
    Members found = value == null ? null : membersOf(value);
    if (found != null && !token.structural()) {
      members.put(token.name(), found);
    }
  }

  private @Nullable Members membersOf(Expr value) {
    Map<List<String>, Expr> byKeys = new LinkedHashMap<>();
    Expr.Reference alias = value.alias();
    Members target = alias == null ? null : members.get(alias.name());
    if (alias != null && target != null) {
      target
          .byKeys()
          .keySet()
          .forEach(
              keys ->
                  byKeys.put(
                      keys,
                      new Expr.Reference(
                          alias.name() + "." + String.join(".", keys), alias.span(), false)));
      return new Members(target.type(), byKeys);
    }
    if (value instanceof Expr.Composite composite
        && CompositeForm.TYPES.contains(composite.type())) {
      composite.members().forEach((key, member) -> byKeys.put(List.of(key), member));
      return new Members(composite.type(), byKeys);
    }
    if (!(value instanceof Expr.Series layers) || layers.separator() != Value.Separator.COMMA) {
      return null;
    }
    Members layer = null;
    for (int i = 0; i < layers.parts().size(); i++) {
      Expr part = layers.parts().get(i);
      layer = part instanceof Expr.Series ? null : membersOf(part);
      if (layer == null) {
        return null;
      }
      String number = Integer.toString(i + 1);
      layer
          .byKeys()
          .forEach(
              (keys, member) ->
                  byKeys.put(Stream.concat(Stream.of(number), keys.stream()).toList(), member));
    }
    return layer == null ? null : new Members(layer.type(), byKeys);
  }

  private void write(Token token, Map<String, Token> all) {
    Members own = members.get(token.name());
    CompositeForm form = own == null ? null : forms.get(own.type());
    if (own == null || form == null) {
      all.putIfAbsent(token.name(), token);
      return;
    }
    all.put(token.name(), form == CompositeForm.MEMBERS ? token.hidden() : token);
    // Typography without a size or a family has no shorthand, and would be lost altogether.
    boolean wanted =
        form != CompositeForm.SHORTHAND
            || token.definition().role() == Definition.Role.MEMBERS_ONLY;
    own.byKeys()
        .forEach(
            (keys, member) -> {
              TokenPath path = token.path();
              for (String key : keys) {
                path = new TokenPath(path, key, token.path().span());
              }
              Token existing = tokens.find(path.name());
              if (existing == null && wanted) {
                Definition definition = token.definition().member(path, member);
                all.put(path.name(), new Token(definition, valueOf(member, token), null, false));
              } else if (existing != null
                  && !wanted
                  && existing.definition().role().isGenerated()) {
                all.put(path.name(), existing.hidden());
              }
            });
  }

  /** A member of an alias refers to the member of its target, which is no token yet. */
  private Value valueOf(Expr member, Token token) {
    Expr at = member;
    while (at instanceof Expr.Reference reference
        && tokens.find(reference.name()) == null
        && origin(reference.name()) != null) {
      at = requireNonNull(origin(reference.name()));
    }
    return tokens.evaluate(at, target -> null, token.span());
  }

  private @Nullable Expr origin(String name) {
    for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      Members owner = members.get(name.substring(0, dot));
      if (owner != null) {
        return owner.byKeys().get(List.of(name.substring(dot + 1).split("\\.", -1)));
      }
    }
    return null;
  }
}
