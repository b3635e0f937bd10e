package dev.kitsmith.internal.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.WebFace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Renders the style guide of a project that has no errors.
 *
 * @param root the kit's folder, from which the guide names source files
 * @param fontFaces the project's own {@code @font-face} rules
 * @param webFaces those that its stylesheets get from the {@code fonts} setting
 * @param pages the names of its own pages, for the index
 * @param iconNames the name under which each icon file is written, by its logical name
 */
public record RenderGuide(
    Design design,
    Path root,
    String fontFaces,
    List<WebFace> webFaces,
    List<String> pages,
    Map<String, String> iconNames)
    implements Query<StyleGuide> {
  private static final PageTemplate TEMPLATE =
      new PageTemplate("guide", List.of("dom", "tokens", "palette", "type", "layout", "icons"));

  @Override
  public List<?> key() {
    return List.of(new Identity(design), root, fontFaces, webFaces, pages, iconNames);
  }

  @Override
  public StyleGuide compute(Inputs inputs, Diagnostics diagnostics) {
    TokenRows.Lists tokens = new TokenRows(root, inputs).of(design);
    DesignData data = new DesignData(design, name -> requireNonNull(iconNames.get(name), name));
    Map<String, Html> slots =
        Map.of(
            "project", Html.text(design.project().name()),
            "design", Html.json(Json.compact(data.of(fontFaces, webFaces))),
            "tokens", Html.json(tokens.rows()));
    return new StyleGuide(
        TEMPLATE.fill(slots).getBytes(UTF_8), Index.line(design, pages, tokens.values()));
  }
}
