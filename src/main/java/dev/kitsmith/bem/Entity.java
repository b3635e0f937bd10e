package dev.kitsmith.bem;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A BEM entity: a block, an element, or a modifier of either. Immutable.
 *
 * <pre>{@code
 * Entity big = Entity.ofBlock("menu").withElement("item").withModifier("size", "big");
 * big.id();    // menu__item_size_big
 * big.scope(); // Optional[menu__item]
 * }</pre>
 */
public final class Entity {
  private final String block;
  private final @Nullable String element;
  private final @Nullable String modifier;
  private final @Nullable String value;

  private Entity(
      String block, @Nullable String element, @Nullable String modifier, @Nullable String value) {
    this.block = block;
    this.element = element;
    this.modifier = modifier;
    this.value = value;
  }

  public static Entity ofBlock(String name) {
    return new Entity(word(name), null, null, null);
  }

  /** The element {@code name} of this entity's block. */
  public Entity withElement(String name) {
    return new Entity(block, word(name), null, null);
  }

  /** The boolean modifier {@code name} of this entity's block or element. */
  public Entity withModifier(String name) {
    return new Entity(block, element, word(name), null);
  }

  /** The modifier {@code name}, with a value, of this entity's block or element. */
  public Entity withModifier(String name, String value) {
    return new Entity(block, element, word(name), word(value));
  }

  private static String word(String word) {
    if (word.isEmpty()) {
      throw new IllegalArgumentException("a part of an entity's name cannot be empty");
    }
    return word;
  }

  /** The block or element that directly owns this entity; nothing for a block. */
  public Optional<Entity> scope() {
    if (modifier != null) {
      return Optional.of(new Entity(block, element, null, null));
    }
    return element == null ? Optional.empty() : Optional.of(ofBlock(block));
  }

  /** The name in the original BEM spelling, whatever convention it was read in. */
  public String id() {
    return block
        + (element == null ? "" : "__" + element)
        + (modifier == null ? "" : "_" + modifier)
        + (value == null ? "" : "_" + value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entity that
        && block.equals(that.block)
        && Objects.equals(element, that.element)
        && Objects.equals(modifier, that.modifier)
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(block, element, modifier, value);
  }

  @Override
  public String toString() {
    return id();
  }
}
