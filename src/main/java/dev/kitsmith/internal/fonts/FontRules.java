package dev.kitsmith.internal.fonts;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Generates the rules of the {@code font} classes. */
public final class FontRules {
  private static final Entity ADAPTIVE = FontStyle.FONT.withModifier("adaptive");

  private FontRules() {}

  public static List<CssNode> of(
      List<FontStyle> styles, @Nullable Grid grid, ClassNames names, CustomProperties properties) {
    List<CssNode> rules = new ArrayList<>();
    Map<List<String>, List<Rule>> adaptive = new LinkedHashMap<>();
    for (FontStyle style : styles) {
      String selector = names.selector(style.entity());
      rules.add(new Rule(selector, declarations(style.properties(), properties)));
      for (FontStyle.Step step : style.steps()) {
        adaptive
            .computeIfAbsent(step.breakpoints(), unused -> new ArrayList<>())
            .add(
                new Rule(
                    selector + names.selector(ADAPTIVE),
                    declarations(step.properties(), properties)));
      }
    }
    if (grid != null) {
      adaptive.forEach((breakpoints, group) -> rules.addAll(grid.at(breakpoints, group)));
    }
    return rules;
  }

  public static List<Declaration> declarations(
      Map<String, Token> tokens, CustomProperties properties) {
    List<Declaration> declarations = new ArrayList<>();
    tokens.forEach(
        (name, token) ->
            declarations.add(new Declaration(name, properties.css(token), token.path().span())));
    return declarations;
  }
}
