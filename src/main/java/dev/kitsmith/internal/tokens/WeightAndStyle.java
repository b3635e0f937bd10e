package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.tokens.value.Coercion;
import dev.kitsmith.internal.tokens.value.Composites;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.FontWeights;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits Figma's style names, such as {@code Bold Italic}, into a CSS weight and style. Such a
 * weight token gets a {@code fontStyle} token below it, and typography that uses the weight gets a
 * {@code fontStyle} member.
 */
final class WeightAndStyle {
  private static final String STYLE = "fontStyle";

  private WeightAndStyle() {}

  static TokenLayer expand(TokenLayer layer) {
    for (Definition definition : layer.definitions().values()) {
      if (definition.value() instanceof Expr.Composite || slantOf(definition.value()) != null) {
        return withStyles(layer);
      }
    }
    return layer;
  }

  private static TokenLayer withStyles(TokenLayer layer) {
    Map<String, Definition> all = new LinkedHashMap<>();
    for (Definition definition : layer.definitions().values()) {
      all.put(definition.name(), withStyle(definition, layer));
      Expr slant = slantOf(definition.value());
      if (slant != null) {
        TokenPath path = new TokenPath(definition.path(), STYLE, definition.path().span());
        TokenMetadata metadata = definition.metadata().forMember(null);
        all.putIfAbsent(
            path.name(),
            new Definition(path, slant, definition.span(), Definition.Role.VALUE, metadata));
      }
    }
    return new TokenLayer(all, layer.complete());
  }

  private static Definition withStyle(Definition token, TokenLayer layer) {
    if (!(token.value() instanceof Expr.Composite style) || style.members().containsKey(STYLE)) {
      return token;
    }
    Expr slant = slantOf(follow(style.members().get("fontWeight"), layer));
    if (slant == null) {
      return token;
    }
    Map<String, Expr> members = new LinkedHashMap<>(style.members());
    members.put(STYLE, slant);
    Expr value = Composites.of(style.type(), members);
    return new Definition(
        token.path(), value, token.span(), token.role(), token.metadata(), token.replaced());
  }

  private static @Nullable Expr follow(@Nullable Expr start, TokenLayer layer) {
    Set<String> seen = new HashSet<>();
    Expr at = start;
    while (at != null && at.alias() != null && seen.add(at.alias().name())) {
      Definition target = layer.definitions().get(at.alias().name());
      if (target == null) {
        return null;
      }
      at = target.value();
      if (at instanceof Expr.Literal name) {
        // The name may be in a plain text token, which is how Figma's variables store it.
        return new Expr.Coerced(Coercion.NAMED_WEIGHT, name, target.name(), target.span());
      }
    }
    return at;
  }

  private static @Nullable Expr slantOf(@Nullable Expr weight) {
    if (weight instanceof Expr.Coerced coerced
        && coerced.coercion() == Coercion.NAMED_WEIGHT
        && coerced.value() instanceof Expr.Literal name) {
      String slant = FontWeights.slant(name.value().unquoted());
      return slant == null ? null : Expr.text(slant);
    }
    return null;
  }
}
