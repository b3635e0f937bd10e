package dev.kitsmith.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.fonts.FontRules;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.grid.GridRules;
import dev.kitsmith.internal.icons.SpriteRules;
import dev.kitsmith.internal.icons.glyphs.GlyphRules;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The classes that come from font sets, the grid and icons. They are selected like any block's. */
public final class GeneratedRules {
  private final ClassNames names;
  private final Map<String, CssNode.Shared> variants = new HashMap<>();
  private final Set<Entity> entities = new LinkedHashSet<>();

  /** The entities that each selector needs. A class that is no entity's name needs none. */
  private final Map<String, List<Entity>> needs = new ConcurrentHashMap<>();

  GeneratedRules(Design design, UnaryOperator<String> publishedName, Diagnostics diagnostics) {
    this.names = design.settings().names();
    List<CssNode> invariant = new ArrayList<>();
    if (design.grid() != null) {
      invariant.addAll(GridRules.of(design.grid(), names));
    }
    invariant.addAll(SpriteRules.of(design.sprite(), names, publishedName));
    invariant.addAll(GlyphRules.of(design.glyphs(), names, publishedName));
    design
        .fontVariants()
        .forEach(
            (variant, fonts) -> {
              List<CssNode> rules =
                  new ArrayList<>(FontRules.of(fonts, design.grid(), names, design.properties()));
              rules.addAll(invariant);
              variants.put(variant, new CssNode.Shared(rules));
            });
    collect(all("").nodes());
    checkDistinct(diagnostics);
  }

  public Set<Entity> entities() {
    return entities;
  }

  /** The rules for the selected entities, with the font styles of one variant. */
  record SelectRules(GeneratedRules rules, String variant, Selection selection)
      implements Query<List<CssNode>> {
    @Override
    public List<?> key() {
      return List.of(rules, variant, selection);
    }

    @Override
    public List<CssNode> compute(Inputs inputs, Diagnostics diagnostics) {
      return rules.selected(variant, selection);
    }
  }

  private List<CssNode> selected(String variant, Selection selection) {
    CssNode.Shared all = all(variant);
    return entities.stream().allMatch(selection::contains)
        ? List.of(all)
        : keep(all.nodes(), selection::contains);
  }

  private CssNode.Shared all(String variant) {
    return requireNonNull(variants.get(variant), variant);
  }

  private void collect(List<? extends CssNode> nodes) {
    for (CssNode node : nodes) {
      if (node instanceof AtRule query && query.children() != null) {
        collect(query.children());
      } else if (node instanceof Rule rule) {
        entities.addAll(needs(rule));
      }
    }
  }

  private List<CssNode> keep(List<? extends CssNode> nodes, Predicate<Entity> wanted) {
    List<CssNode> kept = new ArrayList<>(nodes.size());
    for (CssNode node : nodes) {
      if (node instanceof AtRule query && query.children() != null) {
        kept.add(new AtRule(query.name(), query.prelude(), keep(query.children(), wanted)));
      } else if (!(node instanceof Rule rule) || needs(rule).stream().allMatch(wanted)) {
        kept.add(node);
      }
    }
    return kept;
  }

  private List<Entity> needs(Rule rule) {
    return needs.computeIfAbsent(rule.selectors().get(0), this::entitiesIn);
  }

  /** {@code .no-mq .font_light_13.font_adaptive} needs the last two. */
  private List<Entity> entitiesIn(String selector) {
    String ancestor = Grid.NO_QUERIES + " ";
    String classes = selector.substring(selector.startsWith(ancestor) ? ancestor.length() + 1 : 1);
    List<Entity> entities = new ArrayList<>(2);
    for (String name : classes.replace("::before", "").split("\\.", -1)) {
      names.convention().parse(Css.unescape(name)).ifPresent(entities::add);
    }
    return entities;
  }

  /**
   * A convention that has no hyphen in its words spells the sizes {@code 13.5} and {@code 135}
   * alike.
   */
  private void checkDistinct(Diagnostics diagnostics) {
    Set<String> seen = new HashSet<>();
    for (CssNode node : all("").nodes()) {
      if (node instanceof Rule rule && !seen.add(rule.selectors().get(0))) {
        diagnostics.add(
            Code.NAME_CLASH
                .error("two font styles, icons or breakpoints both give " + rule.selectors().get(0))
                .withNote("rename one, or choose a naming that can tell them apart"));
      }
    }
  }
}
