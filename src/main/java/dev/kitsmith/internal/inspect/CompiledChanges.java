package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.inspect.Change.Scope;
import dev.kitsmith.internal.inspect.Fact.Kind;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What only the compiled stylesheets tell of the change to one project. */
record CompiledChanges(CompiledSite before, CompiledSite after) {

  /** The changes that {@code known}, those of the sources, do not already tell. */
  List<Change> beyond(List<Change> known) {
    Set<List<Object>> told = new HashSet<>();
    known.forEach(change -> told.add(change.subject()));
    List<Change> changes = new ArrayList<>();
    Map<String, Path> oldEntries = before.site().stylesheets();
    after
        .site()
        .stylesheets()
        .forEach(
            (name, file) -> {
              Path old = oldEntries.get(name);
              if (old != null && differ(List.of(old), List.of(file))) {
                changes.add(edit(Kind.STYLESHEET, name, "source"));
              }
            });
    for (Entity entity : after.site().entities()) {
      List<Path> old = styleFiles(before, entity);
      List<Path> now = styleFiles(after, entity);
      if (!old.isEmpty() && !now.isEmpty() && differ(old, now)) {
        changes.add(edit(Kind.ENTITY, before.site().spell(entity), "styles"));
      }
    }
    changes.removeIf(change -> told.contains(change.subject()));
    // A new naming is one change, and not one for each class.
    if (!told.contains(List.of(Kind.SETTING, "naming", ""))) {
      changes.addAll(
          Changes.between(classes(before, after, told), classes(after, before, told), Scope.BASE));
    }
    return changes;
  }

  /** Where only the value of a token makes other CSS, that token is the change. */
  private boolean differ(List<Path> old, List<Path> now) {
    CompiledSite.Styles first = before.styles(old);
    CompiledSite.Styles second = after.styles(now);
    return !first.css().equals(second.css()) && !first.loaded().equals(second.loaded());
  }

  private static List<Path> styleFiles(CompiledSite side, Entity entity) {
    return side.site().files(entity).stream()
        .map(BlockFile::path)
        .filter(side.project().stylesheets()::containsKey)
        .toList();
  }

  private static Change edit(Kind kind, String name, String detail) {
    return new Change(
        Change.Type.CHANGED, kind, name, detail, Scope.BASE, null, null, List.of(), false);
  }

  /**
   * The classes that only one side has, but for generated ones and those of an entity that is told.
   */
  private static List<Fact> classes(CompiledSite side, CompiledSite other, Set<List<Object>> told) {
    Site site = side.site();
    List<Fact> facts = new ArrayList<>();
    for (String name : new TreeSet<>(side.version().classes())) {
      Optional<Entity> entity = site.design().settings().naming().parse(name);
      boolean isTold =
          name.equals(Grid.NO_QUERIES.substring(1))
              || entity.filter(site.generated()::contains).isPresent()
              || told.contains(List.of(Kind.ENTITY, name, ""))
              || told.contains(List.of(Kind.ENTITY, entity.map(Entity::block).orElse(name), ""));
      if (!isTold && !other.version().classes().contains(name)) {
        facts.add(Fact.of(Kind.CLASS, name));
      }
    }
    return facts;
  }

  /** For each changed token, the blocks that it reaches in either version. */
  Map<Change, Set<String>> reach(List<Change> changes) {
    Map<Change, Set<String>> reach = new HashMap<>();
    Map<Scope, List<Change>> tokens =
        changes.stream()
            .filter(change -> change.kind() == Kind.TOKEN)
            .collect(Collectors.groupingBy(Change::scope));
    tokens.forEach(
        (scope, own) -> {
          for (CompiledSite side : List.of(before, after)) {
            Map<String, Set<String>> blocks =
                side.blocksByToken(scopes(side.site().design(), scope));
            for (Change change : own) {
              reach
                  .computeIfAbsent(change, unused -> new HashSet<>())
                  .addAll(blocks.getOrDefault(change.name(), Set.of()));
            }
          }
        });
    return reach;
  }

  /** A change outside any theme holds in every theme too. */
  private static List<Tokens> scopes(Design design, Scope scope) {
    List<Tokens> scopes =
        new ArrayList<>(scope.theme() == null ? List.of(design.tokens()) : List.of());
    for (Theme theme : design.themes()) {
      if (scope.theme() == null || theme.name().equals(scope.theme())) {
        scopes.add(theme.tokens());
      }
    }
    return scopes;
  }
}
