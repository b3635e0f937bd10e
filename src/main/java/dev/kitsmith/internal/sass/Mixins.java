package dev.kitsmith.internal.sass;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.GlyphRules;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rules behind {@code font-set}, {@code icon} and {@code glyph}, in one font variant. */
public final class Mixins {
  private final ShareMixins sources;
  private final Map<String, Mixin> icons = new ConcurrentHashMap<>();
  private final Map<String, Mixin> glyphs = new ConcurrentHashMap<>();

  private Mixins(ShareMixins sources) {
    this.sources = sources;
  }

  /**
   * The very same object for all projects and variants in which the markers mean the same.
   *
   * @param publishedName gives the name under which a sheet is written, from its logical name
   */
  public static Mixins of(
      SassContext context,
      List<FontStyle> styles,
      UnaryOperator<String> publishedName,
      Inputs inputs) {
    Map<String, Mixin> fonts = new LinkedHashMap<>();
    Map<String, Mixin> adaptiveFonts = new LinkedHashMap<>();
    for (FontStyle style : styles) {
      String marker = Markers.value(style.set(), style.size());
      fonts.putIfAbsent(marker, Mixin.font(style, false, context));
      adaptiveFonts.putIfAbsent(marker, Mixin.font(style, true, context));
    }
    Map<String, String> sheetNames = new HashMap<>();
    for (Sprite.Sheet sheet : context.sprite().sheets()) {
      sheetNames.put(sheet.name(), publishedName.apply(sheet.name()));
    }
    return inputs.get(
        new ShareMixins(fonts, adaptiveFonts, context.sprite(), sheetNames, context.glyphs()));
  }

  /**
   * The rules with every marker replaced. All stylesheets with these mixins get the same node, so
   * its text is made only once.
   */
  public CssNode.Shared expand(List<? extends CssNode> rules, Inputs inputs) {
    return inputs.get(new ExpandMarkers(rules, this));
  }

  Mixin find(Declaration marker) {
    Mixin found =
        switch (marker.property()) {
          case Markers.FONT -> sources.fonts.get(marker.value());
          case Markers.ADAPTIVE_FONT -> sources.adaptiveFonts.get(marker.value());
          case Markers.ICON -> icons.computeIfAbsent(marker.value(), this::icon);
          case Markers.GLYPH -> glyphs.computeIfAbsent(marker.value(), this::glyph);
          default -> null;
        };
    // If the user wrote it, then like any unknown property it passes through.
    return found != null ? found : new Mixin(List.of(marker), List.of());
  }

  private @Nullable Mixin icon(String marker) {
    for (Sprite.Icon icon : sources.sprite.icons()) {
      if (Markers.value(icon).equals(marker)) {
        return Mixin.icon(
            sources.sprite, icon, name -> requireNonNull(sources.sheetNames.get(name)));
      }
    }
    return null;
  }

  private @Nullable Mixin glyph(String marker) {
    for (Map.Entry<String, Integer> glyph : sources.glyphs.codePoints().entrySet()) {
      if (Markers.value(glyph.getKey(), "").equals(marker)) {
        return new Mixin(GlyphRules.declarations(sources.glyphs, glyph.getValue()), List.of());
      }
    }
    return null;
  }

  /** The fonts' mixins are listed by the values of their markers. */
  private record ShareMixins(
      Map<String, Mixin> fonts,
      Map<String, Mixin> adaptiveFonts,
      Sprite sprite,
      Map<String, String> sheetNames,
      Glyphs glyphs)
      implements Query<Mixins> {
    @Override
    public List<?> key() {
      return List.of(
          texts(fonts),
          texts(adaptiveFonts),
          new Identity(sprite),
          sheetNames,
          new Identity(glyphs));
    }

    private static List<String> texts(Map<String, Mixin> mixins) {
      List<String> texts = new ArrayList<>(mixins.keySet());
      mixins.values().forEach(mixin -> texts.add(mixin.text()));
      return texts;
    }

    @Override
    public Mixins compute(Inputs inputs, Diagnostics diagnostics) {
      return new Mixins(this);
    }
  }
}
