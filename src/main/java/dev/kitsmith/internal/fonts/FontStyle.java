package dev.kitsmith.internal.fonts;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.tokens.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One size of one font set.
 *
 * @param entity the class that applies it, such as {@code font_light_13}
 * @param properties the set's defaults and the style's own, by CSS property
 * @param adaptive the properties that the class {@code font_adaptive} changes, by the name of the
 *     breakpoint
 */
public record FontStyle(
    String set,
    String size,
    Entity entity,
    Map<String, Token> properties,
    Map<String, Map<String, Token>> adaptive) {

  static final Entity FONT = Entity.ofBlock("font");

  /** Adaptive properties that hold at several breakpoints. */
  public record Step(List<String> breakpoints, Map<String, Token> properties) {}

  /** The adaptive properties, with one step for all breakpoints that have the same ones. */
  public List<Step> steps() {
    Map<List<String>, Step> steps = new LinkedHashMap<>();
    adaptive.forEach(
        (breakpoint, changes) -> {
          List<String> key = changes.values().stream().map(Token::name).toList();
          steps
              .computeIfAbsent(key, unused -> new Step(new ArrayList<>(), changes))
              .breakpoints()
              .add(breakpoint);
        });
    return List.copyOf(steps.values());
  }

  /** This style with some properties replaced, in its adaptive sizes too. */
  FontStyle using(Map<String, Token> replacements) {
    Map<String, Token> base = new LinkedHashMap<>(properties);
    base.putAll(replacements);
    Map<String, Map<String, Token>> wide = new LinkedHashMap<>();
    adaptive.forEach(
        (breakpoint, changes) -> {
          Map<String, Token> replaced = new LinkedHashMap<>(changes);
          replaced.replaceAll(replacements::getOrDefault);
          wide.put(breakpoint, replaced);
        });
    return new FontStyle(set, size, entity, base, wide);
  }
}
