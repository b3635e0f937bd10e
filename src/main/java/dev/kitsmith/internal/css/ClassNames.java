package dev.kitsmith.internal.css;

import dev.kitsmith.bem.Entity;

/** Spells the classes that Kitsmith generates. */
public final class ClassNames {
  /** The default spelling: {@code grid__col_small_10}. */
  public static final ClassNames ORIGIN = new ClassNames();

  private ClassNames() {}

  /** The class as it stands in HTML. */
  public String name(Entity entity) {
    return entity.id();
  }

  /** The class as a selector, such as {@code .icon_name_mail}. */
  public String selector(Entity entity) {
    return "." + Css.identifier(name(entity));
  }
}
