package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.tokens.value.ColorFunction;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.PaletteStep;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each token whose whole value is a {@code palette()} a token for every step. */
public final class Palettes {
  private Palettes() {}

  /** The names of the token's steps, from light to dark. There are none unless it is a palette. */
  public static List<String> stepsOf(Definition definition) {
    return callIn(definition) == null
        ? List.of()
        : PaletteStep.ALL.stream().map(step -> definition.name() + "." + step.key()).toList();
  }

  static TokenLayer expand(TokenLayer layer) {
    for (Definition definition : layer.definitions().values()) {
      if (callIn(definition) != null) {
        return withSteps(layer);
      }
    }
    return layer;
  }

  private static TokenLayer withSteps(TokenLayer layer) {
    Map<String, Definition> written = layer.definitions();
    Map<String, Definition> all = new LinkedHashMap<>();
    for (Definition definition : written.values()) {
      all.put(definition.name(), definition);
      Expr.Call call = callIn(definition);
      if (call != null) {
        for (PaletteStep step : PaletteStep.ALL) {
          Definition generated = define(step, definition, call);
          all.put(generated.name(), written.getOrDefault(generated.name(), generated));
        }
      }
    }
    return new TokenLayer(all, layer.complete());
  }

  /** A step takes its seed from the palette's token, so that a faulty seed is reported once. */
  private static Definition define(PaletteStep step, Definition palette, Expr.Call call) {
    List<Expr> arguments = new ArrayList<>(call.parts());
    arguments.set(0, new Expr.Reference(palette.name(), call.span(), false));
    return new Definition(
        new TokenPath(palette.path(), step.key(), palette.path().span()),
        new Expr.Call(step, arguments, call.span()),
        palette.span(),
        Definition.Role.STEP,
        palette.metadata().forMember(TokenType.COLOR));
  }

  private static Expr.@Nullable Call callIn(Definition definition) {
    Expr value =
        definition.value() instanceof Expr.Coerced coerced ? coerced.value() : definition.value();
    return value instanceof Expr.Call call && call.function() == ColorFunction.PALETTE
        ? call
        : null;
  }
}
