package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.source.Json;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes one build's style guides, on any thread, and then their index. */
public final class StyleGuide {
  public static final String PAGE = "styleguide.html";
  public static final String INDEX = "index.html";

  private static final Page PROJECT_PAGE =
      new Page("guide", List.of("dom", "tokens", "palette", "type", "layout", "icons"));

  private final TokenRows rows;
  private final Index index = new Index();

  public StyleGuide(Kit kit) {
    this.rows = new TokenRows(kit.root());
  }

  /**
   * The page of a project that has no errors.
   *
   * @param styles the rules of its stylesheet, of which only font faces are used
   * @param pages the names of its own pages, for the index
   * @param publishedName gives the name under which a file is written, from its logical name
   */
  public String page(
      Design design,
      List<CssNode> styles,
      Collection<String> pages,
      UnaryOperator<String> publishedName) {
    TokenRows.Lists tokens = rows.of(design);
    index.add(design, pages, tokens.values());
    return PROJECT_PAGE.fill(
        Map.of(
            "project", Html.text(design.project().name()),
            "design", Html.json(Json.compact(new DesignData(design, publishedName).of(styles))),
            "tokens", Html.json(tokens.rows())));
  }

  /** The page that compares the projects, once each of them has had its own. */
  public String index() {
    return index.html();
  }

  /** The index after a build of some projects: the others stay as an earlier one has them. */
  public String updateIndex(Path earlier) {
    index.keepOthers(earlier);
    return index.html();
  }
}
