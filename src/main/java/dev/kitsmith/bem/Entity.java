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
public final class Entity implements Comparable<Entity> {
  /** The four kinds of entity. */
  public enum Type {
    BLOCK,
    ELEMENT,
    BLOCK_MODIFIER,
    ELEMENT_MODIFIER
  }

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

  /**
   * Reads what {@link #toJson} writes, and the older {@code
   * {"block":"a","modName":"m","modVal":"v"}}. A modifier without a value is boolean, one whose
   * value is {@code false} or empty is off, and other keys are passed over.
   *
   * @throws IllegalArgumentException if the text is not such an object
   */
  public static Entity fromJson(String json) {
    return EntityJson.read(json);
  }

  /** The name of the block: {@code menu} in {@code menu__item_size_big}. */
  public String block() {
    return block;
  }

  /** The name of the element: {@code item} in {@code menu__item_size_big}. */
  public Optional<String> element() {
    return Optional.ofNullable(element);
  }

  /** The name of the modifier: {@code size} in {@code menu__item_size_big}. */
  public Optional<String> modifier() {
    return Optional.ofNullable(modifier);
  }

  /** The modifier's value: {@code big} in {@code menu__item_size_big}. A boolean one has none. */
  public Optional<String> value() {
    return Optional.ofNullable(value);
  }

  public Type type() {
    if (modifier == null) {
      return element == null ? Type.BLOCK : Type.ELEMENT;
    }
    return element == null ? Type.BLOCK_MODIFIER : Type.ELEMENT_MODIFIER;
  }

  /** Whether this is a modifier without a value, such as {@code button_disabled}. */
  public boolean isBooleanModifier() {
    return modifier != null && value == null;
  }

  /**
   * Whether {@code owner} is the {@link #scope}: {@code a__e_m} belongs to {@code a__e}, but not to
   * {@code a}.
   */
  public boolean belongsTo(Entity owner) {
    return owner.equals(scope().orElse(null));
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

  /** Such as {@code {"block":"a","elem":"e","mod":{"name":"m","val":true}}}, less absent parts. */
  public String toJson() {
    return EntityJson.write(this);
  }

  /**
   * Orders by block, element, modifier and value, an absent part first: {@code a}, {@code a_m},
   * {@code a_m_v}, {@code a__e}, {@code a__e_m}, {@code b}.
   */
  @Override
  public int compareTo(Entity other) {
    int order = block.compareTo(other.block);
    order = order != 0 ? order : compare(element, other.element);
    order = order != 0 ? order : compare(modifier, other.modifier);
    return order != 0 ? order : compare(value, other.value);
  }

  private static int compare(@Nullable String a, @Nullable String b) {
    return (a == null ? "" : a).compareTo(b == null ? "" : b);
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
    int hash = block.hashCode() * 31 + Objects.hashCode(element);
    return (hash * 31 + Objects.hashCode(modifier)) * 31 + Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return id();
  }
}
