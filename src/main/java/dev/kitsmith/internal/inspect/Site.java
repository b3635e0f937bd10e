package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.icons.IconSet;
import dev.kitsmith.internal.icons.glyphs.GlyphFiles;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pipeline.BundleSelection;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Token;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A project's design, with what goes into its bundle.
 *
 * @param generated the entities of its generated classes
 * @param sides the bundles of its pages and widgets
 */
record Site(
    Design design,
    Set<Entity> generated,
    BundleSelection main,
    List<SideBundle> sides,
    IconSet icons,
    GlyphFiles glyphs) {
  String name() {
    return design.project().name();
  }

  String spell(Entity entity) {
    return design.settings().naming().stringify(entity);
  }

  /** The entities that have a file or are generated, in order. */
  SortedSet<Entity> entities() {
    SortedSet<Entity> all = new TreeSet<>(generated);
    all.addAll(design.library().entities());
    return all;
  }

  /** The files of the {@code styles} setting, each by its path in its own layer. */
  Map<String, Path> stylesheets() {
    Map<String, Path> files = new LinkedHashMap<>();
    for (Path file : design.project().styles()) {
      design.project().layers().stream()
          .map(layer -> FileNames.relative(layer.folder(), file))
          .min(Comparator.comparing(String::length))
          .ifPresent(name -> files.put(name, file));
    }
    return files;
  }

  boolean bundles(Entity entity) {
    return main.contains(entity);
  }

  /** The pages and widgets that have the entity. */
  List<SideBundle> sidesWith(Entity entity) {
    return sides.stream().filter(side -> side.selection().contains(entity)).toList();
  }

  /** The entity's stylesheets and scripts, lowest level first. */
  List<BlockFile> files(Entity entity) {
    return design.library().files(entity).stream()
        .filter(file -> file.tech().isStyle() || file.tech() == Tech.JS)
        .toList();
  }

  /** The entity's {@code template.yaml} files, lowest level first. */
  List<Path> templates(Entity entity) {
    return design.library().files(entity).stream()
        .filter(file -> file.tech() == Tech.TEMPLATE)
        .map(BlockFile::path)
        .toList();
  }

  /** The token's custom property, if it has one. */
  @Nullable String property(Token token) {
    return token.hasProperty() ? Names.property(design.settings().prefix(), token.path()) : null;
  }
}
