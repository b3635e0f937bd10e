package dev.kitsmith.internal.pages;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.bemhtml.BemXjst;
import dev.kitsmith.internal.blocks.bemhtml.BemhtmlEngine;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Renders pages that have the same templates, which are compiled once for all of them. It gives the
 * HTML by the pages' files, and none for a page that fails, which is reported.
 *
 * @param runtime from {@link BemXjst#runtime}
 */
record RenderBemhtml(List<Path> pages, Bemhtml bemhtml, Path runtime)
    implements Query<Map<Path, String>> {
  /** The first class of a tag is that of its own entity, and not of a mixed one. */
  private static final Pattern FIRST_CLASS = Pattern.compile(" class=\"([^\" ]+)");

  @Override
  public List<?> key() {
    return List.of(pages, bemhtml.library(), bemhtml.generated(), runtime);
  }

  @Override
  public Map<Path, String> compute(Inputs inputs, Diagnostics diagnostics) {
    Map<Path, String> rendered = new HashMap<>();
    try (BemhtmlEngine engine =
        new BemhtmlEngine(runtime, bemhtml.library(), inputs, diagnostics)) {
      for (Path page : pages) {
        // Without an entry, the plain renderer would add warnings of its own to the error.
        rendered.put(
            page,
            diagnostics
                .attempt(
                    () ->
                        render(
                            inputs.get(new ReadBemjson(page), diagnostics),
                            bemhtml,
                            engine,
                            inputs,
                            diagnostics))
                .orElse(""));
      }
    }
    return Map.copyOf(rendered);
  }

  /**
   * A template may render a block that no dependency names and that has templates too. The page is
   * then rendered again with those, which ends because the set only grows.
   */
  static String render(
      Node tree, Bemhtml bemhtml, BemhtmlEngine engine, Inputs inputs, Diagnostics diagnostics) {
    Library library = bemhtml.library();
    Renderer plain = new Renderer(library.templates(), library.convention(), diagnostics);
    Usage usage = ContentScanner.ofBemjson(tree, library.convention(), diagnostics);
    Selection selection = bemhtml.select(usage, inputs, diagnostics);
    while (true) {
      List<Path> templates = BemXjst.templates(selection);
      String html = PageBlock.render(tree, plain, node -> engine.render(templates, node)).markup();
      usage = usage.plus(unselected(html, tree.span(), selection, library.convention()));
      selection = bemhtml.select(usage, inputs, diagnostics);
      if (BemXjst.templates(selection).size() == templates.size()) {
        return html;
      }
    }
  }

  /**
   * The blocks and elements that have a tag and were not selected, with their modifiers. Further
   * modifiers of selected ones do not count, or pages that work with ENB would change.
   */
  private static Usage unselected(
      String html, Span origin, Selection selection, Convention convention) {
    Set<Entity> owners = new HashSet<>();
    for (Matcher name = FIRST_CLASS.matcher(html); name.find(); ) {
      convention
          .parse(name.group(1))
          .filter(own -> !selection.contains(own))
          .ifPresent(owners::add);
    }
    if (owners.isEmpty()) {
      return Usage.EMPTY;
    }
    Map<Entity, Span> entities =
        new LinkedHashMap<>(ContentScanner.ofRendered(html, origin, convention).entities());
    entities
        .keySet()
        .removeIf(
            each ->
                !owners.contains(each.modifier().isPresent() ? each.scope().orElseThrow() : each));
    return new Usage(entities, List.of(), List.of());
  }
}
