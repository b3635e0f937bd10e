package dev.kitsmith.internal.guide;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the files of a library say of each block without any Sass, in the order of names. */
record OutlineBlocks(Library library) implements Query<List<OutlineBlocks.Outline>> {
  /**
   * One block.
   *
   * @param entities those that have files
   * @param needs the other blocks that it depends on
   * @param hasTokens whether it has a token file
   */
  record Outline(
      String name,
      Set<Entity> entities,
      List<Path> styles,
      List<Path> prose,
      Set<String> needs,
      boolean hasTokens) {}

  @Override
  public List<?> key() {
    return List.of(library);
  }

  @Override
  public List<Outline> compute(Inputs inputs, Diagnostics diagnostics) {
    Map<String, List<BlockFile>> blocks = new TreeMap<>();
    for (Entity entity : new TreeSet<>(library.entities())) {
      for (BlockFile file : library.files(entity)) {
        if (file.tech() != Tech.OTHER && !isAboutItsFolder(file)) {
          blocks.computeIfAbsent(entity.block(), block -> new ArrayList<>()).add(file);
        }
      }
    }
    Map<String, Set<Entity>> needs = needs();
    List<Outline> outlines = new ArrayList<>();
    blocks.forEach(
        (name, files) -> outlines.add(outline(name, files, needs.getOrDefault(name, Set.of()))));
    return outlines;
  }

  /** A level's {@code README.md} has the name of a block only by chance. */
  private static boolean isAboutItsFolder(BlockFile file) {
    String name = file.entity().block();
    return file.tech() == Tech.PROSE
        && (name.equalsIgnoreCase("readme") || name.equals(name.toUpperCase(Locale.ROOT)));
  }

  /** What each block brings into a bundle, less what a later level takes away again. */
  private Map<String, Set<Entity>> needs() {
    Map<String, Set<Entity>> needs = new HashMap<>();
    for (Link link : library.links()) {
      Set<Entity> own =
          needs.computeIfAbsent(link.source().entities().get(0).block(), block -> new HashSet<>());
      if (link.kind() == Link.Kind.NO) {
        own.remove(link.target());
      } else if (link.includesTarget()) {
        own.add(link.target());
      }
    }
    return needs;
  }

  private static Outline outline(String name, List<BlockFile> files, Set<Entity> needed) {
    Set<Entity> entities = new HashSet<>();
    List<Path> styles = new ArrayList<>();
    List<Path> prose = new ArrayList<>();
    boolean hasTokens = false;
    for (BlockFile file : files) {
      entities.add(file.entity());
      hasTokens |= file.tech() == Tech.TOKENS;
      if (file.tech().isStyle()) {
        styles.add(file.path());
      } else if (file.tech() == Tech.PROSE) {
        prose.add(file.path());
      }
    }
    Set<String> needs = new TreeSet<>();
    needed.forEach(entity -> needs.add(entity.block()));
    needs.remove(name);
    return new Outline(name, entities, styles, prose, needs, hasTokens);
  }
}
