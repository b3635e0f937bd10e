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
import java.util.Optional;
import java.util.TreeMap;

/**
 * The page that compares the projects. It holds one line of JSON for each, as {@code Entry} in
 * {@code index.js}, so that a build of some projects can keep the lines of the others.
 */
public final class Index {
  public static final String PAGE = "index.html";

  /** Change this with the form of a line, so that those of an older release are left behind. */
  private static final String LINE_START = "[\"project\",";

  private static final PageTemplate TEMPLATE =
      new PageTemplate("index", List.of("dom", "compare", "inline", "frame", "lineup"));

  private Index() {}

  /** {@code shared} is what the index shows as the guide does: title, logo and examples. */
  static String line(
      Design design, Collection<String> pages, Map<String, Object> shared, String tokenValues) {
    String name = design.project().name();
    List<String> themes = new ArrayList<>(List.of(""));
    List<List<String>> schemes = new ArrayList<>();
    for (Theme theme : design.themes()) {
      themes.add(theme.name());
      ColorScheme scheme = theme.trigger().scheme();
      if (scheme != null) {
        schemes.add(List.of(theme.name(), scheme.css()));
      }
    }
    Map<String, Object> about =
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
            pages.isEmpty() ? null : pages);
    about.putAll(shared);
    return start(name) + "," + Json.compact(about) + "," + tokenValues + "]";
  }

  private static String start(String project) {
    return LINE_START + Json.compact(Css.encodePath(project) + "/" + StyleGuide.PAGE);
  }

  /**
   * The page for some projects, and for any others that an {@code earlier} index holds. There is
   * none if no project has a guide.
   *
   * @param built the line of each project by its name; empty for one without a guide
   */
  public static Optional<String> html(Map<String, String> built, String earlier) {
    Map<String, String> byProject = new TreeMap<>();
    for (String line : earlier.lines().toList()) {
      if (line.startsWith(LINE_START) && line.contains("/") && line.endsWith("]")) {
        byProject.put(folderOf(line), line);
      }
    }
    built.forEach((name, line) -> byProject.put(folderOf(start(name)), line));
    byProject.values().removeIf(String::isEmpty);
    if (byProject.isEmpty()) {
      return Optional.empty();
    }
    Html projects = Html.json(String.join("\n", byProject.values()));
    return Optional.of(TEMPLATE.fill(Map.of("projects", projects)));
  }

  /** A line starts with its project's folder. */
  private static String folderOf(String line) {
    return line.substring(0, line.indexOf('/'));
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
