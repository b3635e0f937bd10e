package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.Definition.Role;
import dev.kitsmith.internal.tokens.value.FluidRange;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Token definitions by name, in source order: those of one layer, or of several merged layers.
 *
 * @param complete false if a file could not be read. An unknown token is then not reported, since
 *     it may be in that file
 */
public record TokenLayer(Map<String, Definition> definitions, boolean complete) {
  public static final TokenLayer EMPTY = new TokenLayer(Map.of(), true);

  /** One layer, in which no path may be defined twice. */
  public static TokenLayer of(
      List<Definition> definitions, boolean complete, Diagnostics diagnostics) {
    if (definitions.size() > Limits.NODES) {
      Limits.checkNodes(definitions.size(), definitions.get(Limits.NODES).span());
    }
    Map<String, Definition> byName = new LinkedHashMap<>(definitions.size() * 4 / 3 + 1);
    DuplicateTokens duplicates = new DuplicateTokens();
    for (Definition definition : definitions) {
      Definition first = byName.putIfAbsent(definition.name(), definition);
      if (first != null && first.role() == Role.EMPTY_GROUP) {
        byName.put(definition.name(), definition);
      } else if (first != null && definition.role() != Role.EMPTY_GROUP) {
        duplicates.add(first, definition);
      }
    }
    duplicates.report(definitions, diagnostics);
    return new TokenLayer(Collections.unmodifiableMap(byName), complete);
  }

  /** This layer with {@code upper} on top. An overridden token keeps its place in the order. */
  public TokenLayer overriddenBy(TokenLayer upper, Diagnostics diagnostics) {
    if (!definitions.isEmpty()) {
      OverrideTypos.warn(this, upper, diagnostics);
    }
    return replacedBy(upper);
  }

  /** Like {@link #overriddenBy}, but without warnings about new tokens that look like typos. */
  public TokenLayer replacedBy(TokenLayer upper) {
    if (definitions.isEmpty() && complete) {
      return upper;
    }
    if (upper.definitions.isEmpty() && upper.complete) {
      return this;
    }
    Map<String, Definition> merged = new LinkedHashMap<>(definitions);
    for (Definition definition : upper.definitions.values()) {
      if (definition.role() == Role.LIST) {
        String members = definition.name() + ".";
        merged.keySet().removeIf(name -> name.startsWith(members));
      }
      // A palette replaces the steps that lower layers have written out.
      for (String step : Palettes.stepsOf(definition)) {
        if (!upper.definitions.containsKey(step)) {
          merged.remove(step);
        }
      }
      if (definition.role() != Role.EMPTY_GROUP || !merged.containsKey(definition.name())) {
        merged.merge(definition.name(), definition, (lower, later) -> later.over(lower));
      }
    }
    return new TokenLayer(Collections.unmodifiableMap(merged), complete && upper.complete);
  }

  /** The same as {@code defaults} overridden by this layer, but with this layer's tokens first. */
  public TokenLayer over(TokenLayer defaults, Diagnostics diagnostics) {
    if (defaults.definitions.isEmpty() && defaults.complete) {
      return this;
    }
    TokenLayer all = defaults.overriddenBy(this, diagnostics);
    Map<String, Definition> ordered = new LinkedHashMap<>(definitions);
    ordered.putAll(all.definitions);
    return new TokenLayer(Collections.unmodifiableMap(ordered), all.complete);
  }

  /** This layer with every token hidden: it can be referred to, but is not written out. */
  public TokenLayer hidden() {
    Map<String, Definition> hidden = new LinkedHashMap<>();
    definitions.forEach((name, definition) -> hidden.put(name, definition.hidden()));
    return new TokenLayer(Collections.unmodifiableMap(hidden), complete);
  }

  /** Follows every reference and computes every value. */
  public Tokens resolve(FluidRange fluidRange, Diagnostics diagnostics) {
    TokenLayer inherited = Inheritance.expand(FigmaAliases.expand(this), diagnostics);
    TokenLayer expanded = Palettes.expand(TextStyles.expand(WeightAndStyle.expand(inherited)));
    Tokens tokens = new Resolver(expanded, fluidRange, diagnostics).resolve();
    ZoomCheck.check(tokens, diagnostics);
    return tokens;
  }
}
