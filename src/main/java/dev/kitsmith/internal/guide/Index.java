package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.tokens.Theme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The page that compares the projects. It holds one line of JSON for each, as {@code Entry} in
 * {@code index.js}, so that a build of some projects can keep the lines of the others.
 */
final class Index {
  /** Change this with the form of a line, so that those of an older release are left behind. */
  private static final String LINE_START = "[\"project\",";

  /** By how they start, which is the project's folder. */
  private final Map<String, String> lines = new ConcurrentHashMap<>();

  void add(Design design, Collection<String> pages, String tokenValues) {
    String name = design.project().name();
    String page = Css.encodePath(name) + "/" + StyleGuide.PAGE;
    List<String> themes = new ArrayList<>(List.of(""));
    for (Theme theme : design.themes()) {
      themes.add(theme.name());
    }
    String about =
        Json.compact(
            Json.object(
                "name",
                name,
                "themes",
                themes,
                "pictures",
                pictures(design),
                "pages",
                pages.isEmpty() ? null : pages));
    addLine(LINE_START + Json.compact(page) + "," + about + "," + tokenValues + "]");
  }

  /** Takes from an earlier index the projects that have not been added. */
  void keepOthers(String earlier) {
    for (String line : earlier.lines().toList()) {
      if (line.startsWith(LINE_START) && line.contains("/") && line.endsWith("]")) {
        addLine(line);
      }
    }
  }

  String html() {
    String sorted = String.join("\n", new TreeMap<>(lines).values());
    return new PageTemplate("index", List.of("dom", "compare"))
        .fill(Map.of("projects", Html.json(sorted)));
  }

  private void addLine(String line) {
    lines.putIfAbsent(line.substring(0, line.indexOf('/')), line);
  }

  private static List<String> pictures(Design design) {
    List<String> names = new ArrayList<>();
    for (Sprite.Icon icon : design.sprite().icons()) {
      names.add("icon " + icon.name() + (icon.inverted() ? " (inverted)" : ""));
    }
    for (String glyph : design.glyphs().codePoints().keySet()) {
      names.add("glyph " + glyph);
    }
    return names;
  }
}
