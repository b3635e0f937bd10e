package dev.kitsmith.internal.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.Breakpoint;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Cell;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.tokens.ContrastCheck;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import dev.kitsmith.internal.webfonts.WebFace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;

/** All that a project's page shows besides its tokens, as {@code Design} in {@code guide.js}. */
final class DesignData {
  private static final Entity ICON = Entity.ofBlock("icon");
  private static final Entity GLYPH = Entity.ofBlock("glyph");
  private static final Entity GRID = Entity.ofBlock("grid");
  private static final Entity COLUMN = GRID.withElement("col");

  private final Design design;
  private final ClassNames names;
  private final UnaryOperator<String> publishedName;

  DesignData(Design design, UnaryOperator<String> publishedName) {
    this.design = design;
    this.names = design.settings().names();
    this.publishedName = publishedName;
  }

  Map<String, Object> of(String fontFaces, List<WebFace> webFaces) {
    List<CssNode> rules = new ArrayList<>();
    List<Object> files = new ArrayList<>();
    for (WebFace face : webFaces) {
      rules.add(face.rule());
      files.add(face.json());
    }
    Grid grid = design.grid();
    Glyphs glyphs = design.glyphs();
    return Json.object(
        "hasProperties",
        design.settings().css().properties() != Settings.Properties.NONE,
        "faces",
        Emitter.emit(rules, true) + fontFaces,
        "webFonts",
        files,
        "themes",
        themes(),
        "type",
        type(),
        "grid",
        grid == null ? null : grid(grid),
        "sprite",
        design.sprite().icons().isEmpty() ? null : sprite(design.sprite()),
        "font",
        glyphs.hasFont() ? font(glyphs) : null,
        "symbols",
        glyphs.hasSymbols() && !glyphs.hasFont() ? symbols(glyphs) : null);
  }

  /** The project's own values come first, as a theme without a name. */
  private List<Object> themes() {
    List<Object> themes = new ArrayList<>();
    themes.add(Json.object("name", "", "pairs", pairs(design.tokens(), ColorScheme.LIGHT)));
    for (Theme theme : design.themes()) {
      ColorScheme scheme = theme.trigger().scheme();
      themes.add(
          Json.object(
              "name",
              theme.name(),
              "media",
              theme.trigger().media(),
              "scheme",
              scheme == null ? null : scheme.css(),
              "pairs",
              pairs(theme.tokens(), scheme == null ? ColorScheme.LIGHT : scheme)));
    }
    return themes;
  }

  private List<Object> pairs(Tokens tokens, ColorScheme scheme) {
    List<Object> pairs = new ArrayList<>();
    for (ContrastCheck pair : design.settings().contrast()) {
      Color ink = pair.text().color(tokens, scheme);
      Color paper = pair.background().color(tokens, scheme);
      pairs.add(
          Json.object(
              "text", pair.text().name(),
              "background", pair.background().name(),
              "ink", ink.css(),
              "paper", paper.over(Color.WHITE).css(),
              "ratio", TokenRows.hundredths(ink.contrastOn(paper)),
              "min", pair.min()));
    }
    return pairs;
  }

  private Map<String, Object> type() {
    List<Object> variants = new ArrayList<>();
    design.fontVariants().forEach((name, styles) -> variants.add(variant(name, styles)));
    String adaptive = names.name(Entity.ofBlock("font").withModifier("adaptive"));
    return Json.object("variants", variants, "adaptiveClass", adaptive);
  }

  private Map<String, Object> variant(String name, List<FontStyle> styles) {
    List<Object> all = new ArrayList<>();
    for (FontStyle style : styles) {
      List<Object> steps = new ArrayList<>();
      for (FontStyle.Step step : style.steps()) {
        steps.add(List.of(step.breakpoints(), tokenNames(step.properties())));
      }
      all.add(
          List.of(style.set(), names.name(style.entity()), tokenNames(style.properties()), steps));
    }
    return Json.object("name", name, "styles", all);
  }

  /** Names, not values, so that the page can look them up in the chosen theme. */
  private static Map<String, String> tokenNames(Map<String, Token> properties) {
    Map<String, String> tokens = new LinkedHashMap<>();
    for (Map.Entry<String, Token> property : properties.entrySet()) {
      tokens.put(property.getKey(), property.getValue().name());
    }
    return tokens;
  }

  private Map<String, Object> grid(Grid grid) {
    List<Object> breakpoints = new ArrayList<>();
    for (Breakpoint breakpoint : grid.breakpoints()) {
      breakpoints.add(breakpoint(breakpoint, grid));
    }
    return Json.object(
        "gutter", grid.gutter().css(),
        "fallback", grid.fallback().name(),
        "classes",
            List.of(names.name(GRID), names.name(GRID.withElement("row")), names.name(COLUMN)),
        "breakpoints", breakpoints);
  }

  private Map<String, Object> breakpoint(Breakpoint breakpoint, Grid grid) {
    List<Integer> columns = breakpoint.columns();
    List<String> classes = new ArrayList<>();
    String middle = columns.get(columns.size() / 2).toString();
    classes.add(names.name(COLUMN.withModifier(breakpoint.word(), middle)));
    if (!grid.percents().isEmpty()) {
      double percent = grid.percents().get((grid.percents().size() - 1) / 2);
      String word = "percent-" + Css.number(percent).replace('.', '-');
      classes.add(names.name(COLUMN.withModifier(breakpoint.word(), word)));
    }
    classes.add(names.name(Entity.ofBlock("hidden").withModifier(breakpoint.word())));
    return Json.object(
        "name", breakpoint.name(),
        "min", breakpoint.min() == null ? null : breakpoint.min().css(),
        "max", breakpoint.max() == null ? null : breakpoint.max().css(),
        "wrapper", breakpoint.wrapper().css(),
        "pixels", breakpoint.wrapper().pixels().orElse(0),
        "cells", columns.get(columns.size() - 1),
        "cell", breakpoint.cells(1).css(),
        "classes", classes);
  }

  private Map<String, Object> sprite(Sprite sprite) {
    List<Object> sheets = new ArrayList<>();
    for (Sprite.Sheet sheet : sprite.sheets()) {
      sheets.add(Json.object("image", url(sheet.name(), sheet.bytes()), "ratio", sheet.ratio()));
    }
    List<Object> icons = new ArrayList<>();
    for (Sprite.Icon icon : sprite.icons()) {
      Cell cell = icon.cell();
      String modifier = names.name(ICON.withModifier("name", icon.name()));
      icons.add(
          List.of(
              icon.name(),
              modifier,
              icon.inverted(),
              cell.x(),
              cell.y(),
              cell.width(),
              cell.height()));
    }
    return Json.object(
        "block",
        names.name(ICON),
        "inverted",
        names.name(ICON.withModifier("inverted")),
        "sheets",
        sheets,
        "size",
        Css.pixels(sprite.width()) + " " + Css.pixels(sprite.height()),
        "icons",
        icons);
  }

  private Map<String, Object> font(Glyphs font) {
    List<Object> glyphs = new ArrayList<>();
    for (Map.Entry<String, Integer> glyph : font.codePoints().entrySet()) {
      String modifier = names.name(GLYPH.withModifier("name", glyph.getKey()));
      glyphs.add(List.of(glyph.getKey(), modifier, glyph.getValue()));
    }
    return Json.object(
        "block", names.name(GLYPH),
        "source", url(Glyphs.FONT, requireNonNull(font.files().get(Glyphs.FONT))),
        "glyphs", glyphs);
  }

  /** The page holds the sprite's text, because a page on disk may not load symbols from a file. */
  private static Map<String, Object> symbols(Glyphs glyphs) {
    byte[] sprite = requireNonNull(glyphs.files().get(Glyphs.SYMBOLS));
    return Json.object("file", Glyphs.SYMBOLS, "markup", new String(sprite, UTF_8));
  }

  private String url(String logicalName, byte[] bytes) {
    return "url(" + Css.string(withChecksum(publishedName.apply(logicalName), bytes)) + ")";
  }

  /** With a checksum, a redrawn image changes the page: serve reloads it, and no cache holds it. */
  static String withChecksum(String file, byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return Css.encodePath(file) + "?" + Long.toHexString(checksum.getValue());
  }
}
