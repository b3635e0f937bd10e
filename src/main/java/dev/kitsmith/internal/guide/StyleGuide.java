package dev.kitsmith.internal.guide;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.query.Memory;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes one build's style guides, on any thread, and then their index. */
public final class StyleGuide {
  public static final String PAGE = "styleguide.html";
  public static final String INDEX = "index.html";

  private static final PageTemplate PROJECT_PAGE =
      new PageTemplate("guide", List.of("dom", "tokens", "palette", "type", "layout", "icons"));

  private final Memory memory;
  private final TokenRows rows;
  private final Index index = new Index();

  public StyleGuide(Kit kit, Memory memory) {
    this.memory = memory;
    this.rows = new TokenRows(kit.root());
  }

  /**
   * The page of a project that has no errors.
   *
   * @param styles the rules of its stylesheet, of which only font faces are used
   * @param pages the names of its own pages, for the index
   * @param publishedName gives the name under which a file is written, from its logical name
   */
  public byte[] page(
      Design design,
      List<CssNode> styles,
      Collection<String> pages,
      UnaryOperator<String> publishedName) {
    TokenRows.Lists tokens = memory.get(TokenRows.Lists.class, design.key(), () -> rows.of(design));
    index.add(design, pages, tokens.values());
    String data = Json.compact(new DesignData(design, publishedName).of(styles));
    return memory.get(byte[].class, List.of(design.key(), data), () -> fill(design, data, tokens));
  }

  private static byte[] fill(Design design, String data, TokenRows.Lists tokens) {
    Map<String, Html> slots =
        Map.of(
            "project", Html.text(design.project().name()),
            "design", Html.json(data),
            "tokens", Html.json(tokens.rows()));
    return PROJECT_PAGE.fill(slots).getBytes(UTF_8);
  }

  /** The page that compares the projects, once each of them has had its own. */
  public String index() {
    return index.html();
  }

  /** The index after a build of some projects: the others stay as an earlier one has them. */
  public String updateIndex(String earlier) {
    index.keepOthers(earlier);
    return index.html();
  }
}
