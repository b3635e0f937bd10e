package dev.kitsmith.internal.icons.glyphs;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The font face, and the classes that show its glyphs. */
public final class GlyphRules {
  private static final Entity GLYPH = Entity.ofBlock("glyph");

  private GlyphRules() {}

  /**
   * The face, the rule for {@code .glyph}, and one for each icon.
   *
   * @param publishedName gives the name under which the font is written, from its logical name
   */
  public static List<CssNode> of(
      Glyphs glyphs, ClassNames names, UnaryOperator<String> publishedName) {
    if (glyphs.codePoints().isEmpty()) {
      return List.of();
    }
    List<CssNode> rules = new ArrayList<>();
    rules.add(face(glyphs, publishedName.apply(Glyphs.FONT)));
    rules.add(new Rule(names.selector(GLYPH), box(glyphs)));
    glyphs
        .codePoints()
        .forEach(
            (name, point) ->
                rules.add(
                    new Rule(
                        names.selector(GLYPH.withModifier("name", name)) + "::before",
                        List.of(content(point)))));
    return rules;
  }

  /** All that a pseudo-element needs to show one glyph. */
  public static List<Declaration> declarations(Glyphs glyphs, int codePoint) {
    List<Declaration> all = new ArrayList<>(box(glyphs));
    all.add(content(codePoint));
    return all;
  }

  /** No other font has these code points, so there is nothing to show while this one loads. */
  private static CssNode face(Glyphs glyphs, String file) {
    return new AtRule(
        "font-face",
        "",
        List.of(
            new Declaration("font-family", Css.string(glyphs.family())),
            new Declaration("src", Css.url(file) + " format(\"woff2\")"),
            new Declaration("font-display", "block")));
  }

  /** The box is the icon's viewBox, whatever the text around it. Only the size is inherited. */
  private static List<Declaration> box(Glyphs glyphs) {
    return List.of(
        new Declaration("display", "inline-block"),
        new Declaration("flex", "none"),
        new Declaration("font-family", Css.string(glyphs.family())),
        new Declaration("font-style", "normal"),
        new Declaration("font-weight", "400"),
        new Declaration("line-height", "1"),
        new Declaration("letter-spacing", "0"),
        new Declaration("text-indent", "0"),
        // Glyphs stand on the baseline; this centres one on the capitals beside it.
        new Declaration("vertical-align", "-0.125em"),
        new Declaration("-webkit-font-smoothing", "antialiased"));
  }

  private static Declaration content(int codePoint) {
    return new Declaration("content", "\"\\" + Integer.toHexString(codePoint) + "\"");
  }
}
