package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.blocks.deps.Ancestors;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the files of a level, whether they are nested, flat or beside their block. */
final class LevelScanner {
  private final ListedPath level;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Convention convention;
  private final List<BlockFile> files = new ArrayList<>();
  private final List<StrayStyle> strays = new ArrayList<>();

  private LevelScanner(
      ListedPath level, Inputs inputs, Diagnostics diagnostics, Convention convention) {
    this.level = level;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.convention = convention;
  }

  /** What a level holds. */
  record Contents(List<BlockFile> files, List<StrayStyle> strays) {}

  static Contents scan(
      ListedPath level, Convention convention, Inputs inputs, Diagnostics diagnostics) {
    Contents all = new Contents(new ArrayList<>(), new ArrayList<>());
    for (LevelScanner part :
        Parallel.map(
            children(level.path(), inputs, diagnostics),
            child -> new LevelScanner(level, inputs, diagnostics, convention).visit(child, null))) {
      all.files.addAll(part.files);
      all.strays.addAll(part.strays);
    }
    return all;
  }

  private static List<Path> children(Path folder, Inputs inputs, Diagnostics diagnostics) {
    return diagnostics.attempt(() -> inputs.children(folder)).orElse(List.of());
  }

  /** Each folder entered stands for a longer name than its parent, so no link can cause a loop. */
  private LevelScanner visit(Path path, @Nullable Entity owner) {
    if (level.excludes(path)) {
      return this;
    }
    String name = FileNames.of(path);
    int dot = name.indexOf('.');
    if (dot < 0) {
      Optional<Entity> entity = owner == null ? convention.parse(name) : part(owner, name);
      if (entity.isPresent() && inputs.isFolder(path)) {
        children(path, inputs, diagnostics).forEach(child -> visit(child, entity.get()));
      } else if (entity.isEmpty()
          && !(owner == null && name.startsWith("_"))
          && inputs.isFolder(path)) {
        searchOtherFolder(path, owner);
      }
    } else if (!name.startsWith("_")) {
      file(path, name.substring(0, dot), owner);
    }
    return this;
  }

  /** A folder that stands for no entity may hold anything, but not the styles of one. */
  private void searchOtherFolder(Path folder, @Nullable Entity owner) {
    String name = FileNames.of(folder);
    for (Path file : children(folder, inputs, new Diagnostics())) {
      String stem = FileNames.stem(file);
      boolean meant =
          owner == null
              ? stem.equals(name) || convention.parse(stem).isPresent()
              : convention
                  .parse(stem)
                  .filter(part -> Ancestors.all(part).contains(owner))
                  .isPresent();
      if (meant && Tech.of(file).isStyle() && !level.excludes(file)) {
        Diagnostic warning =
            Code.MISNAMED_FILE
                .warning(
                    "the folder '" + name + "' stands for no entity, so this file is not built")
                .in(file)
                .withNote("rename the folder, or import the file from one that is built");
        strays.add(new StrayStyle(file, owner, warning));
      }
    }
  }

  /** The element or modifier that a folder such as {@code __icon} or {@code _size} stands for. */
  private Optional<Entity> part(Entity owner, String folder) {
    Optional<Entity> part = child(owner, folder);
    return part.isEmpty() && convention.equals(Convention.REACT)
        ? child(owner, "-" + folder)
        : part;
  }

  private Optional<Entity> child(Entity owner, String ending) {
    return convention
        .parse(convention.stringify(owner) + ending)
        .filter(part -> part.value().isEmpty() && part.scope().equals(Optional.of(owner)));
  }

  private void file(Path path, String name, @Nullable Entity owner) {
    Tech tech = Tech.of(path);
    if (tech != Tech.OTHER && inputs.isFolder(path)) {
      return;
    }
    Entity entity = convention.parse(name).orElse(null);
    if (entity != null
        && (owner == null || entity.equals(owner) || Ancestors.all(entity).contains(owner))) {
      files.add(new BlockFile(entity, tech, path));
      if (tech == Tech.OTHER) {
        Tech.suffixMeantBy(path)
            .filter(suffix -> inputs.isFile(path))
            .ifPresent(
                suffix ->
                    diagnostics.add(
                        Code.MISNAMED_FILE
                            .warning("this file is passed over: no technology has its ending")
                            .in(path)
                            .withNote("did you mean " + name + "." + suffix + "?")));
      }
    } else if (tech != Tech.JS
        && tech != Tech.BEMHTML
        && tech != Tech.PROSE
        && tech != Tech.OTHER) {
      String fault =
          entity == null || owner == null
              ? "'" + name + "' is not the name of an entity"
              : name + " does not belong in the folder of " + convention.stringify(owner);
      Diagnostic warning =
          Code.MISNAMED_FILE.warning(fault + ", so this file is not built").in(path);
      if (tech.isStyle()) {
        strays.add(
            new StrayStyle(
                path,
                owner,
                warning.withNote("rename it, or import it from a file that is built")));
      } else {
        diagnostics.add(warning);
      }
    }
  }
}
