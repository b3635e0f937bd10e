package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.source.Json;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Color;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What tells projects apart, as {@code Comparison} in {@code index.js}. */
final class Comparison {
  /** How many colours stand for a project on its card. */
  private static final int COLORS = 8;

  private final List<Design> designs;

  Comparison(List<Design> designs) {
    this.designs = designs;
  }

  Map<String, Object> data() {
    List<Object> projects = new ArrayList<>();
    Set<String> themeNames = new LinkedHashSet<>(List.of(""));
    for (Design design : designs) {
      projects.add(project(design));
      for (Theme theme : design.themes()) {
        themeNames.add(theme.name());
      }
    }
    List<Object> themes = new ArrayList<>();
    for (String name : themeNames) {
      themes.add(theme(name));
    }
    return Json.object("projects", projects, "themes", themes, "pictures", pictures());
  }

  private static Map<String, Object> project(Design design) {
    return Json.object(
        "name", design.project().name(),
        "page", Css.encodePath(design.project().name()) + "/" + StyleGuide.PAGE,
        "tokens", design.tokens().all().size(),
        "icons", pictureNames(design).size());
  }

  private Map<String, Object> theme(String name) {
    List<Tokens> scopes = new ArrayList<>();
    for (Design design : designs) {
      scopes.add(tokens(design, name));
    }
    Set<String> differing = differing(scopes);
    List<Object> rows = new ArrayList<>();
    for (String token : differing) {
      List<@Nullable String> values = new ArrayList<>();
      for (Tokens scope : scopes) {
        values.add(css(scope.find(token)));
      }
      rows.add(List.of(token, values));
    }
    List<Object> palettes = new ArrayList<>();
    for (Tokens scope : scopes) {
      palettes.add(palette(scope, differing));
    }
    return Json.object("name", name, "rows", rows, "palettes", palettes);
  }

  /** A project without the theme looks as it always does. */
  private static Tokens tokens(Design design, String themeName) {
    for (Theme theme : design.themes()) {
      if (theme.name().equals(themeName)) {
        return theme.tokens();
      }
    }
    return design.tokens();
  }

  /** The tokens that some project lacks or has another value for, in source order. */
  private static Set<String> differing(List<Tokens> scopes) {
    Set<String> names = new LinkedHashSet<>();
    for (Tokens scope : scopes) {
      boolean isFirst = scope.equals(scopes.get(0));
      for (Token token : scope.all()) {
        if (isFirst ? !isShared(token, scopes) : scopes.get(0).find(token.name()) == null) {
          names.add(token.name());
        }
      }
    }
    return names;
  }

  private static boolean isShared(Token token, List<Tokens> scopes) {
    String value = token.value().css();
    for (Tokens scope : scopes) {
      if (!value.equals(css(scope.find(token.name())))) {
        return false;
      }
    }
    return true;
  }

  /** The colours that differ between projects, then shared ones. */
  private static Set<String> palette(Tokens scope, Set<String> differing) {
    Set<String> colors = new LinkedHashSet<>();
    for (String name : differing) {
      addColor(scope.find(name), colors);
    }
    for (Iterator<Token> all = scope.all().iterator(); all.hasNext() && colors.size() < COLORS; ) {
      addColor(all.next(), colors);
    }
    return colors;
  }

  private static void addColor(@Nullable Token token, Set<String> colors) {
    if (colors.size() < COLORS && token != null && token.value() instanceof Color color) {
      colors.add(color.css());
    }
  }

  /** Rows for the icons and glyphs that only some projects have. */
  private List<Object> pictures() {
    List<Set<String>> owned = new ArrayList<>();
    Set<String> all = new LinkedHashSet<>();
    for (Design design : designs) {
      Set<String> names = pictureNames(design);
      owned.add(names);
      all.addAll(names);
    }
    List<Object> rows = new ArrayList<>();
    for (String name : all) {
      List<@Nullable String> marks = new ArrayList<>();
      for (Set<String> names : owned) {
        marks.add(names.contains(name) ? "included" : null);
      }
      if (marks.contains(null)) {
        rows.add(List.of(name, marks));
      }
    }
    return rows;
  }

  private static Set<String> pictureNames(Design design) {
    Set<String> names = new LinkedHashSet<>();
    for (Sprite.Icon icon : design.sprite().icons()) {
      names.add("icon " + icon.name());
    }
    for (String glyph : design.glyphs().codePoints().keySet()) {
      names.add("glyph " + glyph);
    }
    return names;
  }

  private static @Nullable String css(@Nullable Token token) {
    return token == null ? null : token.value().css();
  }
}
