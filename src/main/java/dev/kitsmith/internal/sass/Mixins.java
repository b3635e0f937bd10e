package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.GlyphRules;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The rules behind {@code font-set}, {@code icon} and {@code glyph}, in one font variant. */
public final class Mixins {
  private final SassContext context;
  private final List<FontStyle> styles;
  private final UnaryOperator<String> publishedName;
  private final Map<String, Mixin> byMarker = new HashMap<>();

  /** {@code publishedName} gives the name under which a sheet is written, from its logical name. */
  public Mixins(SassContext context, List<FontStyle> styles, UnaryOperator<String> publishedName) {
    this.context = context;
    this.styles = styles;
    this.publishedName = publishedName;
  }

  /**
   * The rules with every marker replaced. All stylesheets in which these markers mean the same get
   * the same node, so its text is made only once.
   */
  public CssNode.Shared expand(List<? extends CssNode> rules, Inputs inputs) {
    Map<String, Mixin> used = new LinkedHashMap<>();
    inputs
        .get(new FindMarkers(rules))
        .forEach(
            (id, marker) -> used.put(id, byMarker.computeIfAbsent(id, unused -> find(marker))));
    return inputs.get(new ExpandMarkers(rules, used));
  }

  private Mixin find(Declaration marker) {
    if (marker.property().equals(Markers.ICON)) {
      for (Sprite.Icon icon : context.sprite().icons()) {
        if (Markers.value(icon).equals(marker.value())) {
          return Mixin.icon(context.sprite(), icon, publishedName);
        }
      }
    }
    if (marker.property().equals(Markers.GLYPH)) {
      for (Map.Entry<String, Integer> glyph : context.glyphs().codePoints().entrySet()) {
        if (Markers.value(glyph.getKey(), "").equals(marker.value())) {
          return Mixin.of(GlyphRules.declarations(context.glyphs(), glyph.getValue()), List.of());
        }
      }
    }
    for (FontStyle style : styles) {
      if (Markers.value(style.set(), style.size()).equals(marker.value())) {
        return Mixin.font(style, marker.property().equals(Markers.ADAPTIVE_FONT), context);
      }
    }
    // The user wrote it, and like any unknown property it passes through.
    return Mixin.of(List.of(marker), List.of());
  }

  /** Lists the different markers in some rules, by their {@link Markers#id}. */
  private record FindMarkers(List<? extends CssNode> rules)
      implements Query<Map<String, Declaration>> {
    @Override
    public List<?> key() {
      return List.of(new Identity(rules));
    }

    @Override
    public Map<String, Declaration> compute(Inputs inputs, Diagnostics diagnostics) {
      Map<String, Declaration> markers = new LinkedHashMap<>();
      var unused =
          CssTrees.mapDeclarations(
              rules,
              declaration -> {
                if (Markers.isMarker(declaration)) {
                  markers.putIfAbsent(Markers.id(declaration), declaration);
                }
                return declaration;
              });
      return markers;
    }
  }
}
