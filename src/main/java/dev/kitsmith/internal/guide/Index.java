package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The page that compares the projects. It holds one line of JSON for each, as {@code Entry} in
 * {@code index.js}, so that a build of some projects can keep the lines of the others.
 */
public final class Index {
  public static final String PAGE = "index.html";

  /** Change this with the form of a line, so that those of an older release are left behind. */
  private static final String LINE_START = "[\"project\",";

  private Index() {}

  static String line(Design design, Collection<String> pages, String tokenValues) {
    String name = design.project().name();
    String page = Css.encodePath(name) + "/" + StyleGuide.PAGE;
    List<String> themes = new ArrayList<>(List.of(""));
    List<List<String>> schemes = new ArrayList<>();
    for (Theme theme : design.themes()) {
      themes.add(theme.name());
      ColorScheme scheme = theme.trigger().scheme();
      if (scheme != null) {
        schemes.add(List.of(theme.name(), scheme.css()));
      }
    }
    String about =
        Json.compact(
            Json.object(
                "name",
                name,
                "themes",
                themes,
                "schemes",
                schemes.isEmpty() ? null : schemes,
                "pictures",
                pictures(design),
                "pages",
                pages.isEmpty() ? null : pages));
    return LINE_START + Json.compact(page) + "," + about + "," + tokenValues + "]";
  }

  /** The page for these projects, and for any others that an {@code earlier} index holds. */
  public static String html(List<StyleGuide> guides, String earlier) {
    List<String> lines = new ArrayList<>(earlier.lines().toList());
    lines.removeIf(
        line -> !line.startsWith(LINE_START) || !line.contains("/") || !line.endsWith("]"));
    guides.forEach(guide -> lines.add(guide.indexLine()));
    // A line starts with its project's folder.
    Map<String, String> byProject = new TreeMap<>();
    lines.forEach(line -> byProject.put(line.substring(0, line.indexOf('/')), line));
    Html projects = Html.json(String.join("\n", byProject.values()));
    return new PageTemplate("index", List.of("dom", "compare")).fill(Map.of("projects", projects));
  }

  private static List<String> pictures(Design design) {
    List<String> names = new ArrayList<>();
    for (Sprite.Icon icon : design.sprite().icons()) {
      names.add("icon " + icon.name() + (icon.inverted() ? " (inverted)" : ""));
    }
    for (String glyph : design.glyphs().names()) {
      names.add("glyph " + glyph);
    }
    return names;
  }
}
