package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.fonts.FontRules;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.SpriteRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a marker stands for: declarations in its place, and others under media queries. */
record Mixin(List<Declaration> base, List<Conditional> queries) {
  /** All of it as one string, by which mixins are compared. */
  String text() {
    List<CssNode> all = new ArrayList<>(base);
    for (Conditional each : queries) {
      all.add(
          new AtRule(each.isDefault() ? "default" : "media", each.query(), each.declarations()));
    }
    return Emitter.emit(all, false);
  }

  static Mixin font(FontStyle style, boolean adaptive, SassContext context) {
    List<Conditional> queries = new ArrayList<>();
    Grid grid = context.grid();
    if (adaptive && grid != null) {
      for (FontStyle.Step step : style.steps()) {
        queries.add(
            new Conditional(
                grid.query(step.breakpoints()),
                step.breakpoints().contains(grid.fallback().name()),
                FontRules.declarations(step.properties(), context.properties())));
      }
    }
    return new Mixin(FontRules.declarations(style.properties(), context.properties()), queries);
  }

  static Mixin icon(Sprite sprite, Sprite.Icon icon, UnaryOperator<String> publishedName) {
    List<Conditional> queries = new ArrayList<>();
    for (Sprite.Sheet sheet : sprite.denseSheets()) {
      Declaration image = SpriteRules.image(sheet, publishedName);
      queries.add(new Conditional(SpriteRules.query(sheet), false, List.of(image)));
    }
    return new Mixin(SpriteRules.declarations(sprite, icon, publishedName), queries);
  }

  List<Declaration> declarations(@Nullable Span origin) {
    List<Declaration> placed = new ArrayList<>(base.size());
    for (Declaration declaration : base) {
      placed.add(new Declaration(declaration.property(), declaration.value(), origin));
    }
    return placed;
  }

  /** Declarations that hold under a query and, if {@code isDefault}, under {@code .no-mq}. */
  record Conditional(String query, boolean isDefault, List<Declaration> declarations) {

    /**
     * The rules that follow {@code owner}. Its {@code later} declarations must still win: what they
     * replace is left out, and those that replace only part of a shorthand are said again.
     */
    List<CssNode> rules(Rule owner, List<CssNode> later, @Nullable Span origin) {
      List<Declaration> kept = new ArrayList<>();
      declarations.forEach(
          each -> kept.add(new Declaration(each.property(), each.value(), origin)));
      for (CssNode node : later) {
        if (node instanceof Declaration next) {
          boolean partial = false;
          for (Declaration own : declarations) {
            partial |= !own.property().equals(next.property()) && sets(own, next);
          }
          kept.removeIf(own -> sets(next, own));
          if (partial) {
            kept.add(next);
          }
        }
      }
      if (kept.isEmpty()) {
        return List.of();
      }
      List<Rule> rule = List.of(new Rule(owner.selectors(), kept, owner.origin()));
      List<CssNode> rules = new ArrayList<>(List.of(new AtRule("media", query, rule, origin)));
      if (isDefault) {
        rules.addAll(Grid.withoutQueries(rule));
      }
      return rules;
    }

    /** Whether {@code wide} is the same property as {@code narrow}, or a shorthand for it. */
    private static boolean sets(Declaration wide, Declaration narrow) {
      String shorthand = wide.property();
      String property = narrow.property();
      return shorthand.equals(property)
          || shorthand.equals("all")
          || (shorthand.equals("font") && property.equals("line-height"))
          || (property.startsWith(shorthand)
              && property.startsWith("-", shorthand.length())
              && !shorthand.equals("font-size"));
    }
  }
}
