package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.deps.Reason;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.Breakpoint;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.inspect.EntityFinding.Cause;
import dev.kitsmith.internal.inspect.EntityFinding.Side;
import dev.kitsmith.internal.inspect.EntityFinding.Source;
import dev.kitsmith.internal.inspect.EntityFinding.Step;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pipeline.BundleSelection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Follows an entity back to what asked for it, and to its files. */
final class EntityTracer {
  private static final String GENERATED = "generated";

  private final Site site;
  private final Function<Path, String> paths;

  EntityTracer(Site site, Function<Path, String> paths) {
    this.site = site;
    this.paths = paths;
  }

  /** Whether a level has the entity, or it is generated. */
  boolean exists(Entity entity) {
    return site.generated().contains(entity) || !site.design().library().files(entity).isEmpty();
  }

  EntityFinding trace(Entity entity) {
    String name = site.spell(entity);

    List<Step> steps = new ArrayList<>();
    reasons(site.main(), entity).forEach(reason -> steps.add(step(reason)));
    if (!exists(entity)) {
      steps.add(new Step(name, Cause.UNDEFINED, null));
    } else if (steps.isEmpty()) {
      for (Span removal : site.design().library().removals(entity)) {
        steps.add(new Step(name, Cause.REMOVED, Place.of(removal, paths)));
      }
      if (site.design().settings().content() != null) {
        steps.add(new Step(name, Cause.UNUSED, null));
      }
    }
    return new EntityFinding(
        name, exists(entity) && site.bundles(entity), steps, sides(entity), sources(entity));
  }

  /** A shortest chain that brings the entity in; empty if the bundle does not have it. */
  private static List<Reason> reasons(BundleSelection bundle, Entity entity) {
    return (bundle.styles().contains(entity) ? bundle.styles() : bundle.scripts()).reasons(entity);
  }

  private List<Side> sides(Entity entity) {
    List<Side> sides = new ArrayList<>();
    for (SideBundle side : exists(entity) ? site.sidesWith(entity) : List.<SideBundle>of()) {
      Step first = step(reasons(side.selection(), entity).get(0));
      String through = first.entity().equals(site.spell(entity)) ? null : first.entity();
      sides.add(new Side(side.kind().word(), side.name(), through, first.place()));
    }
    return sides;
  }

  private Step step(Reason reason) {
    Cause cause =
        switch (reason.kind()) {
          case DECLARED -> Cause.DECLARED;
          case CONTENT -> Cause.CONTENT;
          case INCLUDED -> Cause.INCLUDED;
          case OWNER -> Cause.OWNER;
          case MUST -> Cause.MUST;
          case SHOULD -> Cause.SHOULD;
        };
    Span span = reason.span();
    return new Step(
        site.spell(reason.entity()), cause, span == null ? null : Place.of(span, paths));
  }

  private List<Source> sources(Entity entity) {
    List<Source> sources = new ArrayList<>();
    if (site.generated().contains(entity)) {
      origins(entity).forEach(place -> sources.add(new Source(GENERATED, place)));
      if (sources.isEmpty()) {
        // A class such as .icon comes from no one file.
        sources.add(new Source(GENERATED, null));
      }
    }
    List<Source> scripts = new ArrayList<>();
    for (BlockFile file : site.files(entity)) {
      boolean style = file.tech().isStyle();
      Selection selection = style ? site.main().styles() : site.main().scripts();
      if (!site.bundles(entity) || selection.contains(entity)) {
        (style ? sources : scripts).add(new Source(style ? "style" : "script", place(file.path())));
      }
    }
    sources.addAll(scripts);
    site.templates(entity).forEach(file -> sources.add(new Source("template", place(file))));
    return sources;
  }

  /** The tokens or images that give a generated class. */
  private Set<Place> origins(Entity entity) {
    Design design = site.design();
    ClassNames names = design.settings().names();
    Set<Place> places = new LinkedHashSet<>();
    for (FontStyle style : design.fonts().styles()) {
      if (names.spelled(style.entity()).equals(entity)) {
        style.properties().values().forEach(token -> places.add(Place.of(token.span(), paths)));
      }
    }
    for (Sprite.Icon icon : design.sprite().icons()) {
      if (isIcon(entity, "icon", icon.name())) {
        site.icons().files(icon).forEach(file -> places.add(place(file)));
      }
    }
    site.glyphs()
        .byName()
        .forEach(
            (name, file) -> {
              if (isIcon(entity, "glyph", name)) {
                places.add(place(file));
              }
            });
    for (Breakpoint breakpoint :
        design.grid() == null ? List.<Breakpoint>of() : design.grid().breakpoints()) {
      for (String block : List.of("grid", "hidden")) {
        Entity at = names.spelled(Entity.ofBlock(block).withModifier(breakpoint.word()));
        if (at.block().equals(entity.block())
            && (entity.modifier().isEmpty() || at.modifier().equals(entity.modifier()))) {
          places.add(Place.of(breakpoint.span(), paths));
        }
      }
    }
    return places;
  }

  private boolean isIcon(Entity entity, String block, String name) {
    return site.design()
        .settings()
        .names()
        .spelled(Entity.ofBlock(block).withModifier("name", name))
        .equals(entity);
  }

  private Place place(Path file) {
    return new Place(paths.apply(file), 0);
  }
}
