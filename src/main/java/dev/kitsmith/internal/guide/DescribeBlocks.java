package dev.kitsmith.internal.guide;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A project's blocks as a JSON list of {@code Block} in {@code blocks.js}. It holds names and no
 * values, so projects share it, and most edits of a style file or a token leave it as it was.
 *
 * @param styles what each compiled style file names
 */
public record DescribeBlocks(Library library, Map<Path, ScanStylesheet.Found> styles)
    implements Query<String> {
  public static DescribeBlocks of(
      Library library, Map<Path, CompiledStylesheet> stylesheets, Inputs inputs) {
    Map<Path, ScanStylesheet.Found> styles = new LinkedHashMap<>();
    stylesheets.forEach((file, rules) -> styles.put(file, inputs.get(new ScanStylesheet(rules))));
    return new DescribeBlocks(library, styles);
  }

  @Override
  public List<?> key() {
    return List.of(library, List.copyOf(styles.keySet()), Identity.ofEach(styles.values()));
  }

  @Override
  public String compute(Inputs inputs, Diagnostics diagnostics) {
    StringJoiner blocks = new StringJoiner(",\n", "[", "]");
    for (OutlineBlocks.Outline outline : inputs.get(new OutlineBlocks(library))) {
      List<ScanStylesheet.Found> own = new ArrayList<>();
      for (Path file : outline.styles()) {
        ScanStylesheet.Found found = styles.get(file);
        if (found != null) {
          own.add(found);
        }
      }
      blocks.add(inputs.get(new DescribeBlock(outline, own, library.convention()), diagnostics));
    }
    return blocks.toString();
  }

  private record DescribeBlock(
      OutlineBlocks.Outline block, List<ScanStylesheet.Found> styles, Convention convention)
      implements Query<String> {
    /** It has the parts of the outline, so that libraries that share a block share its JSON. */
    @Override
    public List<?> key() {
      return List.of(
          block.name(),
          block.entities(),
          block.prose(),
          block.needs(),
          block.hasTokens(),
          Identity.ofEach(styles),
          convention);
    }

    @Override
    public String compute(Inputs inputs, Diagnostics diagnostics) {
      Set<Entity> entities = new TreeSet<>(block.entities());
      Set<String> tokens = new TreeSet<>();
      for (ScanStylesheet.Found found : styles) {
        tokens.addAll(found.tokens());
        for (String name : found.classes()) {
          if (name.startsWith(block.name())) {
            convention.parse(name).ifPresent(entities::add);
          }
        }
      }
      Set<String> elements = new LinkedHashSet<>();
      List<String> modifiers = new ArrayList<>();
      for (Entity entity : entities) {
        if (entity.block().equals(block.name())) {
          entity.element().ifPresent(name -> elements.add(spellElement(name)));
          entity.modifier().ifPresent(name -> modifiers.add(convention.stringify(entity)));
        }
      }
      String prose = prose(inputs, diagnostics);
      return Json.compact(
          Json.object(
              "name", block.name(),
              "elements", unlessEmpty(elements),
              "modifiers", unlessEmpty(modifiers),
              "tokens", unlessEmpty(tokens),
              "hasTokens", block.hasTokens() ? true : null,
              "needs", unlessEmpty(block.needs()),
              "prose", prose.isEmpty() ? null : prose));
    }

    private String spellElement(String name) {
      return convention.stringify(Entity.ofBlock(block.name()).withElement(name));
    }

    private String prose(Inputs inputs, Diagnostics diagnostics) {
      StringBuilder html = new StringBuilder();
      Diagnostics faults = new Diagnostics();
      for (Path file : block.prose()) {
        faults.guard(() -> html.append(Prose.html(inputs.text(file), block.name())));
      }
      diagnostics.addAsWarnings(faults);
      return html.toString();
    }

    private static @Nullable Collection<String> unlessEmpty(Collection<String> names) {
      return names.isEmpty() ? null : names;
    }
  }
}
