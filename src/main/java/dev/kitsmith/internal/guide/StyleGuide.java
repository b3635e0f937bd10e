package dev.kitsmith.internal.guide;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.source.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Writes one build's style guides, on any thread, and then their index. */
public final class StyleGuide {
  public static final String PAGE = "styleguide.html";
  public static final String INDEX = "index.html";

  private static final Page PROJECT_PAGE =
      new Page("guide", List.of("dom", "tokens", "palette", "type", "layout", "icons"));

  private final Kit kit;
  private final TokenRows rows;
  private final Map<String, Design> designs = new ConcurrentHashMap<>();

  public StyleGuide(Kit kit) {
    this.kit = kit;
    this.rows = new TokenRows(kit.root());
  }

  /**
   * The page of a project that has no errors.
   *
   * @param styles the rules of its stylesheet, of which only font faces are used
   * @param publishedName gives the name under which a file is written, from its logical name
   */
  public String page(Design design, List<CssNode> styles, UnaryOperator<String> publishedName) {
    designs.put(design.project().name(), design);
    return PROJECT_PAGE.fill(
        Map.of(
            "project", Html.text(design.project().name()),
            "design", Html.json(Json.compact(new DesignData(design, publishedName).of(styles))),
            "tokens", Html.json(rows.json(design))));
  }

  /** The page that compares the projects, once each of them has had its own. */
  public String index() {
    List<Design> all = new ArrayList<>();
    for (Project project : kit.projects()) {
      all.add(requireNonNull(designs.get(project.name())));
    }
    return new Page("index", List.of("dom"))
        .fill(Map.of("comparison", Html.json(Json.compact(new Comparison(all).data()))));
  }
}
