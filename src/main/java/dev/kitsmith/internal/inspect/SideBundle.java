package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.Output;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.blocks.deps.Reason;
import dev.kitsmith.internal.inspect.Fact.Kind;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pages.PageFolders;
import dev.kitsmith.internal.pages.PageReader;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.widgets.Placeholder;
import dev.kitsmith.internal.widgets.Widget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a page or a widget selects for itself, beside the project's own bundle.
 *
 * @param sources the page's file, or those of the widget's placeholder
 */
record SideBundle(Kind kind, String name, List<Path> sources, Selection styles, Selection scripts) {
  /** The project's pages, then its widgets. A faulty one is reported and left out. */
  static List<SideBundle> all(
      Design design, Set<Entity> generated, Inputs inputs, Diagnostics diagnostics) {
    Reader reader = new Reader(design, generated, inputs, diagnostics);
    PageFolders folders = PageFolders.scan(design.project().pages(), inputs, diagnostics);
    List<SideBundle> all = new ArrayList<>();
    folders
        .pages()
        .forEach(
            (name, file) -> diagnostics.guard(() -> all.add(reader.page(name, file, folders))));
    design.settings().widgets().forEach(it -> diagnostics.guard(() -> all.add(reader.widget(it))));
    return all;
  }

  /** A shortest chain that brings the entity in; empty if this bundle does not have it. */
  List<Reason> reasons(Entity entity) {
    return (styles.contains(entity) ? styles : scripts).reasons(entity);
  }

  boolean contains(Entity entity) {
    return styles.contains(entity) || scripts.contains(entity);
  }

  SortedSet<Entity> entities() {
    SortedSet<Entity> all = new TreeSet<>(styles.entities());
    all.addAll(scripts.entities());
    return all;
  }

  private record Reader(
      Design design, Set<Entity> generated, Inputs inputs, Diagnostics diagnostics) {
    SideBundle page(String name, Path file, PageFolders folders) {
      PageReader pages =
          new PageReader(
              design.library().templates(), design.settings().naming(), inputs, diagnostics);
      return select(
          Kind.PAGE, name, List.of(file), pages.read(name, file, folders.files()).usage());
    }

    SideBundle widget(Widget widget) {
      Placeholder placeholder = Placeholder.of(widget.block(), design.library());
      Usage markup = placeholder.usage(design.settings().naming(), inputs, diagnostics);
      return select(
          Kind.WIDGET,
          widget.name(),
          placeholder.files(),
          widget.usage(design.library()).plus(markup));
    }

    private SideBundle select(Kind kind, String name, List<Path> sources, Usage usage) {
      return new SideBundle(
          kind,
          name,
          sources,
          design.library().select(usage, Usage.EMPTY, generated, Output.STYLES),
          design.library().select(usage, Usage.EMPTY, generated, Output.SCRIPTS));
    }
  }
}
