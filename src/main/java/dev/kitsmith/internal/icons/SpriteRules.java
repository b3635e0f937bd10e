package dev.kitsmith.internal.icons;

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

/** The classes that show the icons of a sprite. */
public final class SpriteRules {
  private static final Entity ICON = Entity.ofBlock("icon");

  private final Sprite sprite;
  private final UnaryOperator<String> publishedName;

  private SpriteRules(Sprite sprite, UnaryOperator<String> publishedName) {
    this.sprite = sprite;
    this.publishedName = publishedName;
  }

  /**
   * The rule for {@code .icon}, one for each variant of each icon, and one for each dense sheet.
   *
   * @param publishedName gives the name under which a sheet is written, from its logical name
   */
  public static List<CssNode> of(
      Sprite sprite, ClassNames names, UnaryOperator<String> publishedName) {
    if (sprite.icons().isEmpty()) {
      return List.of();
    }
    SpriteRules parts = new SpriteRules(sprite, publishedName);
    List<CssNode> rules = new ArrayList<>();
    rules.add(new Rule(names.selector(ICON), parts.sheet()));
    for (Sprite.Icon icon : sprite.icons()) {
      String selector = names.selector(ICON.withModifier("name", icon.name()));
      String state = icon.inverted() ? names.selector(ICON.withModifier("inverted")) : "";
      rules.add(new Rule(selector + state, cell(icon.cell())));
    }
    for (Sprite.Sheet sheet : sprite.denseSheets()) {
      Rule swap = new Rule(names.selector(ICON), List.of(image(sheet, publishedName)));
      rules.add(AtRule.media(query(sheet), List.of(swap)));
    }
    return List.copyOf(rules);
  }

  /** What all icons share. The size is that of the 1x sheet, whichever sheet is shown. */
  private List<Declaration> sheet() {
    return List.of(
        new Declaration("display", "inline-block"),
        new Declaration("flex", "none"),
        image(sprite.sheets().get(0), publishedName),
        new Declaration("background-repeat", "no-repeat"),
        new Declaration("background-size", lengths(sprite.width(), sprite.height())));
  }

  private static List<Declaration> cell(Cell cell) {
    return List.of(
        new Declaration("width", Css.pixels(cell.width())),
        new Declaration("height", Css.pixels(cell.height())),
        new Declaration("background-position", lengths(-cell.x(), -cell.y())));
  }

  /** All that one selector needs to show an icon from the 1x sheet. */
  public static List<Declaration> declarations(
      Sprite sprite, Sprite.Icon icon, UnaryOperator<String> publishedName) {
    List<Declaration> all = new ArrayList<>(new SpriteRules(sprite, publishedName).sheet());
    all.addAll(cell(icon.cell()));
    return all;
  }

  /** The media query under which one of the {@link Sprite#denseSheets} is shown. */
  public static String query(Sprite.Sheet sheet) {
    String ratio = Css.number(sheet.ratio());
    return "(-webkit-min-device-pixel-ratio: " + ratio + "), (min-resolution: " + ratio + "dppx)";
  }

  /** What shows a sheet. Nothing else differs between them. */
  public static Declaration image(Sprite.Sheet sheet, UnaryOperator<String> publishedName) {
    return new Declaration("background-image", Css.url(publishedName.apply(sheet.name())));
  }

  private static String lengths(int x, int y) {
    return Css.pixels(x) + " " + Css.pixels(y);
  }
}
