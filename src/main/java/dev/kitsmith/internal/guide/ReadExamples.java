package dev.kitsmith.internal.guide;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.pages.Bemhtml;
import dev.kitsmith.internal.pages.BemjsonRenderer;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The examples of a project, by the names of their blocks in order. Those of a block's elements and
 * modifiers follow its own, and each level adds to those below it. A fault in one is a warning.
 *
 * @param generated the entities of the generated classes
 * @param layer the project's folder, from which to look for bem-xjst
 */
public record ReadExamples(Library library, Set<Entity> generated, Path layer)
    implements Query<Map<String, List<Example>>> {
  /** Only BEMHTML needs the last two, so without it projects with the same levels share this. */
  @Override
  public List<?> key() {
    return library.hasBemhtml() ? List.of(library, generated, layer) : List.of(library);
  }

  @Override
  public Map<String, List<Example>> compute(Inputs inputs, Diagnostics diagnostics) {
    Map<String, List<Example>> blocks = new TreeMap<>();
    Diagnostics faults = new Diagnostics();
    try (BemjsonRenderer renderer =
        new BemjsonRenderer(new Bemhtml(library, generated), layer, inputs, faults)) {
      for (BlockFile file : library.files(Tech.EXAMPLES)) {
        List<Example> examples =
            blocks.computeIfAbsent(file.entity().block(), block -> new ArrayList<>());
        for (WrittenExample written :
            faults
                .attempt(() -> inputs.get(new ParseExamples(file.path()), faults))
                .orElse(List.of())) {
          faults.guard(() -> examples.add(render(written, file, examples, renderer, inputs)));
        }
      }
    }
    diagnostics.addAsWarnings(faults);
    blocks.values().removeIf(List::isEmpty);
    return Collections.unmodifiableMap(blocks);
  }

  private Example render(
      WrittenExample written,
      BlockFile file,
      List<Example> earlier,
      BemjsonRenderer renderer,
      Inputs inputs) {
    String html =
        written.isHtml() ? written.content().asText() : renderer.render(written.content());
    String name = written.name().isEmpty() ? usualName(file.entity()) : written.name();
    Set<Entity> entities = inputs.get(new FindEntities(html, file.path(), library.convention()));
    return new Example(unique(name, earlier), html, entities, file.path());
  }

  private String usualName(Entity entity) {
    return entity.type() == Entity.Type.BLOCK ? "Example" : library.convention().stringify(entity);
  }

  private static String unique(String name, List<Example> earlier) {
    Set<String> taken = new HashSet<>();
    earlier.forEach(example -> taken.add(example.name()));
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " " + number;
    }
    return free;
  }

  private record FindEntities(String html, Path file, Convention convention)
      implements Query<Set<Entity>> {
    @Override
    public List<?> key() {
      return List.of(html, file, convention);
    }

    @Override
    public Set<Entity> compute(Inputs inputs, Diagnostics diagnostics) {
      Span origin = new Span(new SourceText(file, ""), 0, 0);
      Usage usage = ContentScanner.ofRendered(html, origin, convention);
      return Collections.unmodifiableSet(new TreeSet<>(usage.entities().keySet()));
    }
  }
}
