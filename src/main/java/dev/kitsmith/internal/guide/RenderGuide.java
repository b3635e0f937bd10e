package dev.kitsmith.internal.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.Resources;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.GuideOptions;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.WebFace;
import java.nio.file.Path;
import java.util.LinkedHashMap;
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
 * @param blocks from {@link DescribeBlocks}
 * @param examples from {@link ReadExamples}
 */
public record RenderGuide(
    Design design,
    Path root,
    String fontFaces,
    List<WebFace> webFaces,
    List<String> pages,
    Map<String, String> iconNames,
    String blocks,
    Map<String, List<Example>> examples,
    ExampleFiles exampleFiles)
    implements Query<StyleGuide> {
  private static final PageTemplate TEMPLATE =
      new PageTemplate(
          "guide",
          List.of(
              "dom", "tokens", "palette", "type", "layout", "icons", "inline", "frame", "blocks"));

  /** In which a page that is opened from disk draws an example; {@code frame.js} says why. */
  private static final String FRAME = StyleGuide.STEM + ".frame.html";

  @Override
  public List<?> key() {
    return List.of(
        new Identity(design),
        root,
        fontFaces,
        webFaces,
        pages,
        iconNames,
        blocks,
        new Identity(examples),
        exampleFiles.key());
  }

  @Override
  public StyleGuide compute(Inputs inputs, Diagnostics diagnostics) {
    TokenRows.Lists tokens = new TokenRows(root, inputs).of(design);
    DesignData data = new DesignData(design, name -> requireNonNull(iconNames.get(name), name));
    GuideOptions options = design.settings().guide();
    Map<String, byte[]> files = new LinkedHashMap<>();
    Map<String, Object> shared =
        Json.object("title", options.title().isEmpty() ? null : options.title());
    if (options.logo() != null) {
      String name = StyleGuide.STEM + ".logo." + FileNames.extension(options.logo());
      byte[] logo = inputs.bytes(options.logo());
      files.put(name, logo);
      shared.put("logo", DesignData.withChecksum(name, logo));
    }
    if (!examples.isEmpty()) {
      files.put(FRAME, Resources.bytes(RenderGuide.class, "frame.html"));
      shared.put("gallery", ExampleData.of(design, examples, exampleFiles));
    }
    Map<String, Object> all = data.of(fontFaces, webFaces);
    all.putAll(shared);
    Map<String, Html> slots =
        Map.of(
            "project", Html.text(design.project().name()),
            "title", Html.text(options.title().isEmpty() ? "Style guide" : options.title()),
            "design", Html.json(Json.compact(all)),
            "blocks", Html.json(blocks),
            "tokens", Html.json(tokens.rows()));
    files.put(StyleGuide.PAGE, TEMPLATE.fill(slots).getBytes(UTF_8));
    return new StyleGuide(files, Index.line(design, pages, shared, tokens.values()));
  }
}
