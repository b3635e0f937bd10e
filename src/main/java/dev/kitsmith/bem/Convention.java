package dev.kitsmith.bem;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A way to spell entities as class and file names. Immutable.
 *
 * <pre>{@code
 * Entity big = Convention.ORIGIN.parse("menu__item_size_big").orElseThrow();
 * Convention.TWO_DASHES.stringify(big);   // menu__item--size_big
 * Convention.ORIGIN.isValid("a__b__c");   // false: the whole text must be one name
 * Convention.of("-", "--", "_", "[a-z]+").stringify(big); // menu-item--size_big
 * }</pre>
 */
public final class Convention {
  /** {@code menu__item_size_big}. Words are letters and digits, with single hyphens inside. */
  public static final Convention ORIGIN = new Convention("__", "_", "_", Words.HYPHENATED);

  /** {@code menu__item--size_big}, with the words of {@link #ORIGIN}. */
  public static final Convention TWO_DASHES = new Convention("__", "--", "_", Words.HYPHENATED);

  /** {@code Menu-Item_size_big}. Words are letters and digits. */
  public static final Convention REACT = new Convention("-", "_", "_", Words.PLAIN);

  private final String element;
  private final String modifier;
  private final String value;
  private final Words words;

  private Convention(String element, String modifier, String value, String wordPattern) {
    this.element = element;
    this.modifier = modifier;
    this.value = value;
    this.words = new Words(wordPattern);
  }

  /**
   * A convention of your own.
   *
   * @param wordPattern a regular expression for each part of a name
   * @throws IllegalArgumentException if the pattern is malformed, a delimiter is empty or has white
   *     space, or a name could be read in two ways
   */
  public static Convention of(
      String elementDelimiter,
      String modifierDelimiter,
      String valueDelimiter,
      String wordPattern) {
    Convention convention =
        new Convention(elementDelimiter, modifierDelimiter, valueDelimiter, wordPattern);
    convention.checkDelimiter(elementDelimiter);
    convention.checkDelimiter(modifierDelimiter);
    convention.checkDelimiter(valueDelimiter);
    if (elementDelimiter.equals(modifierDelimiter)) {
      throw new IllegalArgumentException(
          "'" + elementDelimiter + "' cannot start both an element and a modifier");
    }
    return convention;
  }

  private void checkDelimiter(String delimiter) {
    if (delimiter.isEmpty() || delimiter.chars().anyMatch(Character::isWhitespace)) {
      throw new IllegalArgumentException("a delimiter cannot be empty or hold white space");
    }
    Optional<String> word = words.holding(delimiter);
    if (word.isPresent()) {
      throw new IllegalArgumentException(
          "'" + word.get() + "' could be one word, or two with the delimiter '" + delimiter + "'");
    }
  }

  /** The entity that the whole of {@code name} spells, if it spells one. */
  public Optional<Entity> parse(String name) {
    int elementAt = indexOrEnd(name, element, 0);
    int modifierAt = indexOrEnd(name, modifier, 0);
    // Where one delimiter starts with the other, as __ does with _, the longer is meant.
    boolean hasElement =
        elementAt < modifierAt
            || (elementAt == modifierAt
                && elementAt < name.length()
                && element.length() > modifier.length());
    String block = name.substring(0, Math.min(elementAt, modifierAt));
    if (!isWord(block)) {
      return Optional.empty();
    }
    if (!hasElement) {
      return modified(Entity.ofBlock(block), name, modifierAt);
    }
    int start = elementAt + element.length();
    int end = indexOrEnd(name, modifier, start);
    String word = name.substring(start, end);
    return isWord(word)
        ? modified(Entity.ofBlock(block).withElement(word), name, end)
        : Optional.empty();
  }

  /** {@code owner} with the modifier whose delimiter is {@code at}, unless the name ends there. */
  private Optional<Entity> modified(Entity owner, String name, int at) {
    if (at == name.length()) {
      return Optional.of(owner);
    }
    int start = at + modifier.length();
    int end = indexOrEnd(name, value, start);
    String key = name.substring(start, end);
    if (!isWord(key)) {
      return Optional.empty();
    }
    if (end == name.length()) {
      return Optional.of(owner.withModifier(key));
    }
    String rest = name.substring(end + value.length());
    return isWord(rest) ? Optional.of(owner.withModifier(key, rest)) : Optional.empty();
  }

  private static int indexOrEnd(String name, String delimiter, int from) {
    int index = name.indexOf(delimiter, from);
    return index < 0 ? name.length() : index;
  }

  /** Whether {@link #parse} finds an entity. */
  public boolean isValid(String name) {
    return parse(name).isPresent();
  }

  /** Whether {@code text} can be one part of a name: a block, an element, a modifier or a value. */
  public boolean isWord(String text) {
    return words.accept(text);
  }

  /** The entity's name. Its parts are written as they are; if each is a word, it parses back. */
  public String stringify(Entity entity) {
    StringBuilder name = new StringBuilder(entity.block());
    append(name, element, entity.element());
    append(name, modifier, entity.modifier());
    append(name, value, entity.value());
    return name.toString();
  }

  private static void append(StringBuilder name, String delimiter, Optional<String> part) {
    if (part.isPresent()) {
      name.append(delimiter).append(part.get());
    }
  }

  /** What stands before an element's name. */
  public String elementDelimiter() {
    return element;
  }

  /** What stands before a modifier's name. */
  public String modifierDelimiter() {
    return modifier;
  }

  /** What stands before a modifier's value. */
  public String valueDelimiter() {
    return value;
  }

  /** The regular expression for each part of a name. */
  public String wordPattern() {
    return words.pattern();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Convention that
        && element.equals(that.element)
        && modifier.equals(that.modifier)
        && value.equals(that.value)
        && wordPattern().equals(that.wordPattern());
  }

  @Override
  public int hashCode() {
    return Objects.hash(element, modifier, value, wordPattern());
  }

  /** The convention by example: {@code block__elem_mod_value}. */
  @Override
  public String toString() {
    return "block" + element + "elem" + modifier + "mod" + value + "value";
  }
}
