package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One dependency, with every shorthand expanded.
 *
 * @param source the entity that depends, and the conditions under which it does
 * @param anyValue whether the target is a modifier that stands for all its values
 * @param includesTarget whether the link adds its target to the build. If false, it only orders a
 *     target that is built anyway
 * @param tech the technology of the target that is needed; null for the one being built
 */
public record Link(
    Kind kind,
    Source source,
    Entity target,
    boolean anyValue,
    boolean includesTarget,
    @Nullable String tech,
    Span span) {
  public static final String CSS = "css";
  public static final String JS = "js";
  public static final String BEMHTML = "bemhtml";

  /** The list in which a link was written. */
  public enum Kind {
    MUST("mustDeps"),
    SHOULD("shouldDeps"),
    NO("noDeps");

    final String key;

    Kind(String key) {
      this.key = key;
    }
  }

  /**
   * The depending end of a link.
   *
   * @param entities all must be built for the link to apply: the file's entity, then those that the
   *     enclosing section and items name
   * @param tech the only technology for which the link applies, if there is one
   */
  public record Source(List<Entity> entities, @Nullable String tech) {
    /** The entity that depends. */
    Entity subject() {
      return entities.get(entities.size() - 1);
    }

    Source narrowedTo(Entity entity) {
      List<Entity> narrowed = new ArrayList<>(entities);
      narrowed.remove(entity);
      narrowed.add(entity);
      return new Source(List.copyOf(narrowed), tech);
    }
  }

  /** The name under which a technology's dependencies are kept: Sass counts as CSS. */
  public static String family(String tech) {
    return switch (tech) {
      case "scss", "sass" -> CSS;
      case "bemhtml.js" -> BEMHTML;
      default -> tech;
    };
  }

  /**
   * The technology of the target that is needed while {@code built} is built; null if the link does
   * not apply.
   */
  @Nullable String leadsTo(String built) {
    String needed = source.tech() != null ? source.tech() : tech;
    if (needed != null && !needed.equals(built)) {
      return null;
    }
    return tech != null ? tech : built;
  }

  Link withTarget(Entity value) {
    return new Link(kind, source, value, false, includesTarget, tech, span);
  }
}
