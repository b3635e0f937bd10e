package dev.kitsmith.internal.css;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells the classes that Kitsmith generates, by a kit's {@code naming} and {@code names}. */
public final class ClassNames {
  /** The default spelling: {@code grid__col_small_10}. */
  public static final ClassNames ORIGIN = new ClassNames(Convention.ORIGIN, Map.of());

  private final Convention convention;
  private final Map<String, String> renamedBlocks;

  public ClassNames(Convention convention, Map<String, String> renamedBlocks) {
    this.convention = convention;
    this.renamedBlocks = Map.copyOf(renamedBlocks);
  }

  public Convention convention() {
    return convention;
  }

  /** A generated entity as templates and levels know it: renamed, and in the convention's words. */
  public Entity spelled(Entity entity) {
    Entity owner = Entity.ofBlock(renamedBlocks.getOrDefault(entity.block(), entity.block()));
    if (entity.element().isPresent()) {
      owner = owner.withElement(word(entity.element().get()));
    }
    if (entity.modifier().isEmpty()) {
      return owner;
    }
    String modifier = word(entity.modifier().get());
    return entity.value().isEmpty()
        ? owner.withModifier(modifier)
        : owner.withModifier(modifier, word(entity.value().get()));
  }

  /** The class as it stands in HTML. */
  public String name(Entity entity) {
    return convention.stringify(spelled(entity));
  }

  /** The class as a selector, such as {@code .icon_name_mail}. */
  public String selector(Entity entity) {
    return "." + Css.identifier(name(entity));
  }

  /** Only a hyphen can be spelled away. Letters of other scripts stay, whatever the convention. */
  private String word(String word) {
    return word.indexOf('-') < 0 || convention.isWord(inLatinLetters(word))
        ? word
        : camelCase(word);
  }

  private static String inLatinLetters(String word) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < 0x80 ? letters[i] : 'a';
    }
    return new String(letters);
  }

  private static String camelCase(String word) {
    StringBuilder camel = new StringBuilder(word.length());
    boolean afterHyphen = false;
    for (int c : word.codePoints().toArray()) {
      if (c != '-') {
        camel.appendCodePoint(afterHyphen ? Character.toUpperCase(c) : c);
      }
      afterHyphen = c == '-';
    }
    return camel.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassNames that
        && convention.equals(that.convention)
        && renamedBlocks.equals(that.renamedBlocks);
  }

  @Override
  public int hashCode() {
    return convention.hashCode() * 31 + renamedBlocks.hashCode();
  }
}
