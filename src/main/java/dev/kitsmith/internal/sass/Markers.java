package dev.kitsmith.internal.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.GlyphRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The declarations that stand in for {@code font-set}, {@code icon} and {@code glyph} until a
 * stylesheet is put together. So a font variant needs no second compile, and a sheet's URL is not
 * taken for an asset.
 */
public final class Markers {
  static final String PREFIX = "-kitsmith-";
  static final String FONT = PREFIX + "font";
  static final String ADAPTIVE_FONT = PREFIX + "adaptive-font";
  static final String ICON = PREFIX + "icon";
  static final String GLYPH = PREFIX + "glyph";

  /** The condition of the {@code @supports} rule around what holds under {@code .no-mq}. */
  static final String NO_QUERIES = "(kitsmith: no-mq)";

  private final SassContext context;
  private final List<FontStyle> styles;
  private final UnaryOperator<String> publishedName;
  private final Map<String, Mixin> mixins = new HashMap<>();

  /** For one stylesheet, with the font {@code styles} of its variant. */
  public Markers(SassContext context, List<FontStyle> styles, UnaryOperator<String> publishedName) {
    this.context = context;
    this.styles = styles;
    this.publishedName = publishedName;
  }

  /** The nodes with every marker replaced by its rules; the same list if there is none. */
  public List<? extends CssNode> expand(List<? extends CssNode> nodes) {
    return holdsMarker(nodes) ? expand(nodes, true) : nodes;
  }

  /** A marker's value is one word, whatever the names hold, so that no engine changes it. */
  static String value(String name, String detail) {
    return "x" + HexFormat.of().formatHex((name + "," + detail).getBytes(UTF_8));
  }

  static String value(Sprite.Icon icon) {
    return value(icon.name(), icon.inverted() ? "inverted" : "");
  }

  /** Puts the rules that {@code screen} marked under {@code .no-mq}. */
  static List<CssNode> scope(List<? extends CssNode> nodes) {
    List<CssNode> scoped = new ArrayList<>();
    for (CssNode node : nodes) {
      if (!(node instanceof AtRule rule) || rule.children() == null) {
        scoped.add(node);
      } else if (rule.prelude().equals(NO_QUERIES)) {
        scoped.addAll(Grid.withoutQueries(scope(rule.children())));
      } else {
        scoped.add(new AtRule(rule.name(), rule.prelude(), scope(rule.children()), rule.origin()));
      }
    }
    return scoped;
  }

  private static boolean holdsMarker(List<? extends CssNode> nodes) {
    for (CssNode node : nodes) {
      if (isMarker(node)
          || (node instanceof Rule rule && holdsMarker(rule.children()))
          || (node instanceof AtRule at && at.children() != null && holdsMarker(at.children()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMarker(CssNode node) {
    return node instanceof Declaration declaration && declaration.property().startsWith(PREFIX);
  }

  /** Expands a list of nodes. Among keyframes no query can stand, so {@code queries} is false. */
  private List<CssNode> expand(List<? extends CssNode> nodes, boolean queries) {
    List<CssNode> expanded = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof Rule rule && holdsMarker(rule.children())) {
        expanded.add(new Rule(rule.selectors(), expand(rule.children(), queries), rule.origin()));
        if (queries) {
          addQueries(rule, expanded);
        }
      } else if (node instanceof AtRule rule
          && rule.children() != null
          && holdsMarker(rule.children())) {
        List<CssNode> children = expand(rule.children(), !rule.name().endsWith("keyframes"));
        expanded.add(new AtRule(rule.name(), rule.prelude(), children, rule.origin()));
      } else if (node instanceof Declaration marker && isMarker(marker)) {
        expanded.addAll(mixin(marker).declarations(marker.origin()));
      } else {
        expanded.add(node);
      }
    }
    return expanded;
  }

  private void addQueries(Rule rule, List<CssNode> expanded) {
    List<? extends CssNode> children = rule.children();
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i) instanceof Declaration marker && isMarker(marker)) {
        for (Mixin.Query query : mixin(marker).queries()) {
          List<CssNode> later = expand(children.subList(i + 1, children.size()), false);
          expanded.addAll(query.rules(rule, later, marker.origin()));
        }
      }
    }
  }

  private Mixin mixin(Declaration marker) {
    return mixins.computeIfAbsent(marker.property() + marker.value(), unused -> find(marker));
  }

  private Mixin find(Declaration marker) {
    if (marker.property().equals(ICON)) {
      for (Sprite.Icon icon : context.sprite().icons()) {
        if (value(icon).equals(marker.value())) {
          return Mixin.icon(context.sprite(), icon, publishedName);
        }
      }
    }
    if (marker.property().equals(GLYPH)) {
      for (Map.Entry<String, Integer> glyph : context.glyphs().codePoints().entrySet()) {
        if (value(glyph.getKey(), "").equals(marker.value())) {
          return new Mixin(GlyphRules.declarations(context.glyphs(), glyph.getValue()), List.of());
        }
      }
    }
    for (FontStyle style : styles) {
      if (value(style.set(), style.size()).equals(marker.value())) {
        return Mixin.font(style, marker.property().equals(ADAPTIVE_FONT), context);
      }
    }
    // The user wrote it, and like any unknown property it passes through.
    return new Mixin(List.of(marker), List.of());
  }
}
