package dev.kitsmith.internal.export.dtcg;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts an expression to the closest {@code $value} that DTCG allows, or to null if there is
 * none.
 */
final class StandardValues {
  /** Spells the alias of a token, or gives null if the file has no such token of that type. */
  interface Aliases {
    @Nullable String of(Token target, TokenType type);
  }

  /**
   * A member of a composite type. The standard requires them all.
   *
   * @param fallback the CSS that a browser assumes without it; empty if that has no standard value
   */
  private record Member(String name, TokenType type, String fallback) {}

  private static final Map<TokenType, List<Member>> MEMBERS =
      Map.of(
          TokenType.BORDER,
          List.of(
              new Member("color", TokenType.COLOR, ""),
              new Member("width", TokenType.DIMENSION, "3px"),
              new Member("style", TokenType.STROKE_STYLE, "")),
          TokenType.TRANSITION,
          List.of(
              new Member("duration", TokenType.DURATION, "0s"),
              new Member("delay", TokenType.DURATION, "0s"),
              new Member("timingFunction", TokenType.CUBIC_BEZIER, "ease")),
          TokenType.SHADOW,
          List.of(
              new Member("color", TokenType.COLOR, ""),
              new Member("offsetX", TokenType.DIMENSION, "0"),
              new Member("offsetY", TokenType.DIMENSION, "0"),
              new Member("blur", TokenType.DIMENSION, "0"),
              new Member("spread", TokenType.DIMENSION, "0")),
          TokenType.GRADIENT,
          List.of(
              new Member("color", TokenType.COLOR, ""),
              new Member("position", TokenType.NUMBER, "")),
          TokenType.TYPOGRAPHY,
          List.of(
              new Member("fontFamily", TokenType.FONT_FAMILY, ""),
              new Member("fontSize", TokenType.DIMENSION, ""),
              new Member("fontWeight", TokenType.FONT_WEIGHT, "400"),
              new Member("letterSpacing", TokenType.DIMENSION, "0"),
              new Member("lineHeight", TokenType.NUMBER, "1.2")));

  private final ExpressionValues expressions;
  private final ShorthandParser shorthands;
  private final Aliases aliases;

  StandardValues(ExpressionValues expressions, Aliases aliases) {
    this.expressions = expressions;
    this.shorthands = new ShorthandParser(expressions);
    this.aliases = aliases;
  }

  @Nullable Object of(TokenType type, Expr expr) {
    Token target = expressions.target(expr);
    String alias = target == null ? null : aliases.of(target, type);
    if (alias != null) {
      return alias;
    }
    Expr source = expressions.source(expr);
    return switch (type) {
      case SHADOW, GRADIENT -> layers(type, source);
      case BORDER, TRANSITION, TYPOGRAPHY -> composite(type, source);
      default ->
          source instanceof Expr.Composite line && type == TokenType.STROKE_STYLE
              ? dashes(line.members())
              : SimpleValues.of(type, expressions.value(expr));
    };
  }

  private @Nullable Object layers(TokenType type, Expr expr) {
    List<Object> layers = new ArrayList<>();
    for (Expr layer : singleLayers(expr)) {
      Token target = expressions.target(layer);
      String alias = target == null ? null : aliases.of(target, type);
      Object written = alias != null ? alias : composite(type, expressions.source(layer));
      if (written == null) {
        return null;
      }
      layers.add(written);
    }
    return layers.size() == 1 && type == TokenType.SHADOW ? layers.get(0) : layers;
  }

  /** An alias in a list stands for one layer only, so one of several is replaced by them. */
  private List<Expr> singleLayers(Expr expr) {
    List<Expr> layers = new ArrayList<>();
    Deque<Expr> waiting = new ArrayDeque<>(shorthands.split(expr, Value.Separator.COMMA));
    while (!waiting.isEmpty()) {
      Expr layer = waiting.removeFirst();
      List<Expr> parts = shorthands.split(expressions.source(layer), Value.Separator.COMMA);
      if (parts.size() == 1) {
        layers.add(layer);
      } else {
        for (int i = parts.size() - 1; i >= 0; i--) {
          waiting.addFirst(parts.get(i));
        }
      }
    }
    return layers;
  }

  private @Nullable Object composite(TokenType type, Expr expr) {
    Map<String, Expr> members = shorthands.members(type, expr);
    if (members.isEmpty()) {
      return null;
    }
    Map<String, Object> object = new LinkedHashMap<>();
    // Keep the members in source order, since typography gives a property for each in that order.
    members.keySet().forEach(name -> object.put(name, ""));
    Set<String> known = new HashSet<>();
    for (Member member : requireNonNull(MEMBERS.get(type))) {
      Object written = member(member, members);
      if (written == null) {
        return null;
      }
      object.put(member.name(), written);
      known.add(member.name());
    }
    object.keySet().retainAll(known);
    Expr inset = members.get("inset");
    if (type == TokenType.SHADOW && inset != null && !expressions.value(inset).css().isEmpty()) {
      object.put("inset", true);
    }
    return object;
  }

  private @Nullable Object member(Member member, Map<String, Expr> members) {
    Expr expr = members.get(member.name());
    if (expr == null || expressions.value(expr).css().equals("normal")) {
      return of(member.type(), ValueParser.parse(NodeBuilder.text(member.fallback())));
    }
    Object written = of(member.type(), expr);
    Expr size = members.get("fontSize");
    return written == null && size != null && member.name().equals("lineHeight")
        ? ratio(expressions.value(expr), expressions.value(size))
        : written;
  }

  /** The standard takes a line height only as a multiple of the font size. */
  private static @Nullable Double ratio(Value height, Value size) {
    double ratio = pixels(height) / pixels(size);
    return Double.isFinite(ratio) ? Css.round(ratio) : null;
  }

  private static double pixels(Value value) {
    return value instanceof Quantity length ? length.pixels().orElse(Double.NaN) : Double.NaN;
  }

  private Object dashes(Map<String, Expr> members) {
    List<@Nullable Object> lengths = new ArrayList<>();
    for (Expr length :
        shorthands.split(members.getOrDefault("dashArray", Expr.text("")), Value.Separator.SPACE)) {
      lengths.add(of(TokenType.DIMENSION, length));
    }
    String cap = expressions.value(members.getOrDefault("lineCap", Expr.text("butt"))).css();
    return lengths.contains(null) || !List.of("round", "butt", "square").contains(cap)
        ? "dashed"
        : Json.object("dashArray", lengths, "lineCap", cap);
  }
}
