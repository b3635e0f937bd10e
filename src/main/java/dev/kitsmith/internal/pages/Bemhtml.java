package dev.kitsmith.internal.pages;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.SelectEntities;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.bemhtml.BemXjst;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The BEMHTML templates of a project.
 *
 * @param generated the entities of the generated classes
 */
public record Bemhtml(Library library, Set<Entity> generated) {
  /**
   * The HTML of those BEMJSON pages whose entities have templates, by their files.
   *
   * @param layer the folder from which to look for bem-xjst
   */
  public Map<Path, String> render(
      List<Path> pages, Path layer, Inputs inputs, Diagnostics diagnostics) {
    if (!library.hasBemhtml()) {
      return Map.of();
    }
    List<RenderBemhtml> groups = new ArrayList<>();
    SortedSet<Path> unused = new TreeSet<>();
    byTemplates(pages, inputs, diagnostics)
        .forEach(
            (templates, alike) -> {
              Path runtime = BemXjst.runtime(layer, templates.get(0), inputs);
              if (runtime == null) {
                unused.addAll(templates);
              } else {
                groups.add(new RenderBemhtml(alike, this, runtime));
              }
            });
    if (!unused.isEmpty()) {
      diagnostics.add(BemXjst.missing(List.copyOf(unused)));
    }
    Map<Path, String> rendered = new HashMap<>();
    diagnostics
        .attemptEach(groups, group -> inputs.get(group, diagnostics))
        .forEach(rendered::putAll);
    return rendered;
  }

  private Map<List<Path>, List<Path>> byTemplates(
      List<Path> pages, Inputs inputs, Diagnostics diagnostics) {
    Map<List<Path>, List<Path>> groups = new LinkedHashMap<>();
    for (Map.Entry<Path, List<Path>> page :
        diagnostics.attemptEach(
            pages,
            file ->
                Map.entry(
                    file,
                    templatesOf(
                        inputs.get(new ReadBemjson(file), diagnostics), inputs, diagnostics)))) {
      if (!page.getValue().isEmpty()) {
        groups.computeIfAbsent(page.getValue(), templates -> new ArrayList<>()).add(page.getKey());
      }
    }
    return groups;
  }

  List<Path> templatesOf(Node tree, Inputs inputs, Diagnostics diagnostics) {
    Usage usage = ContentScanner.ofBemjson(tree, library.convention(), diagnostics);
    return BemXjst.templates(select(usage, inputs, diagnostics));
  }

  Selection select(Usage usage, Inputs inputs, Diagnostics diagnostics) {
    return inputs.get(
        new SelectEntities(library, usage, Usage.EMPTY, generated, Link.BEMHTML), diagnostics);
  }
}
