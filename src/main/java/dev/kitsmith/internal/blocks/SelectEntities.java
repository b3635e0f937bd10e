package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.blocks.deps.Closure;
import dev.kitsmith.internal.blocks.deps.DeclarationOrder;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.blocks.deps.Order;
import dev.kitsmith.internal.blocks.deps.Reason;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the entities and files of a library that go into one bundle, in order.
 *
 * @param content what the templates use; null selects all that no {@code noDeps} takes out
 * @param include what is kept anyway
 * @param generated the entities of the generated classes, which form a level below all others
 * @param technology the suffix of the files; {@code css} covers Sass too
 * @param forScripts whether to take only the files that scripts ask for, as they do for templates
 */
public record SelectEntities(
    Library library,
    @Nullable Usage content,
    Usage include,
    Set<Entity> generated,
    String technology,
    boolean forScripts)
    implements Query<Selection> {
  public SelectEntities(
      Library library,
      @Nullable Usage content,
      Usage include,
      Set<Entity> generated,
      String technology) {
    this(library, content, include, generated, technology, false);
  }

  @Override
  public List<?> key() {
    return List.of(
        library,
        content == null ? "everything" : key(content),
        key(include),
        generated,
        technology,
        forScripts);
  }

  /** Each project has an object of its own even for an {@code include} that it does not set. */
  private static Object key(Usage usage) {
    return usage.entities().isEmpty() && usage.patterns().isEmpty()
        ? "nothing"
        : new Identity(usage);
  }

  @Override
  public Selection compute(Inputs inputs, Diagnostics diagnostics) {
    EntityIndex index = inputs.get(new IndexEntities(library, generated), diagnostics);
    List<Reason> roots = new ArrayList<>();
    if (content != null) {
      roots.addAll(index.find(content, Reason.Kind.CONTENT));
    }
    roots.addAll(index.find(include, Reason.Kind.INCLUDED));
    index.checkIncluded(include, diagnostics);

    String family = Link.family(technology);
    Closure closure =
        forScripts
            ? Closure.forScripts(index.graph(), roots, content == null, family)
            : Closure.of(index.graph(), roots, content == null, family);
    List<Link> links = closure.links();
    index.checkNeeded(links, diagnostics);
    List<Entity> order =
        Order.of(index.sorted(closure.entities()), links, library.convention(), diagnostics);
    if (family.equals(Link.BEMHTML)) {
      order = DeclarationOrder.of(content == null ? order : content.entities().keySet(), closure);
    }
    order.removeIf(entity -> !index.has(entity));
    return new Selection(order, filesOf(order), closure);
  }

  private List<BlockFile> filesOf(List<Entity> entities) {
    List<BlockFile> selected = new ArrayList<>();
    for (Entity entity : entities) {
      for (BlockFile file : library.files(entity)) {
        if (file.isOf(technology)) {
          selected.add(file);
        }
      }
    }
    return selected;
  }

  private record IndexEntities(Library library, Set<Entity> generated)
      implements Query<EntityIndex> {
    @Override
    public List<?> key() {
      return List.of(library, generated);
    }

    @Override
    public EntityIndex compute(Inputs inputs, Diagnostics diagnostics) {
      return library.index(generated, diagnostics);
    }
  }
}
