package dev.kitsmith.bem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConventionTest {
  private static final Entity BIG =
      Entity.ofBlock("menu").withElement("item").withModifier("size", "big");

  @Test
  void eachConventionSpellsInItsOwnWay() {
    assertThat(Convention.ORIGIN.stringify(BIG)).isEqualTo("menu__item_size_big");
    assertThat(Convention.TWO_DASHES.stringify(BIG)).isEqualTo("menu__item--size_big");
    assertThat(Convention.REACT.stringify(BIG)).isEqualTo("menu-item_size_big");
    assertThat(Convention.of("-", "--", "_", "[a-z]+").parse("menu-item--size_big")).contains(BIG);
  }

  @Test
  void theWholeTextMustBeAName() {
    assertThat(
            List.of(
                "",
                "a__b__c",
                "a_m_v__e",
                "a_m__e",
                "a_",
                "_a",
                "a__",
                "a___e",
                "a-",
                "a--b",
                "a b",
                "a\n",
                "é"))
        .noneMatch(Convention.ORIGIN::isValid);
    assertThat(List.of("a_m", "a---m", "a--m--v")).noneMatch(Convention.TWO_DASHES::isValid);
  }

  @Test
  void conventionsThatReadANameInTwoWaysAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Convention.of("_", "_", "_", "[a-z]+"));
    assertThatIllegalArgumentException().isThrownBy(() -> Convention.of("", "_", "_", "[a-z]+"));
    assertThatIllegalArgumentException().isThrownBy(() -> Convention.of("__", "--", "_", "\\w+"));
  }

  @Test
  void equalSettingsAreEqualConventions() {
    assertThat(Convention.of("-", "_", "_", "[a-zA-Z0-9]+"))
        .isEqualTo(Convention.REACT)
        .hasSameHashCodeAs(Convention.REACT)
        .isNotEqualTo(Convention.ORIGIN);
  }

  @Test
  void aHugeNameDoesNotOverflowTheStack() {
    String name = "a-".repeat(100_000) + "a";
    assertThat(Convention.ORIGIN.isValid(name)).isTrue();
    assertThat(Convention.of("__", "_", "_", "[a-z]+(-[a-z]+)*").isValid(name)).isFalse();
  }

  static List<Convention> conventions() {
    return List.of(
        Convention.ORIGIN,
        Convention.TWO_DASHES,
        Convention.REACT,
        Convention.of("-", "--", "_", "[a-z]+"),
        Convention.of("__", "--", "--", "[a-z]+(-[a-z]+)*"),
        Convention.of("_", "-", "_", "[a-z0-9]+"));
  }

  @ParameterizedTest
  @MethodSource("conventions")
  void parseUndoesStringify(Convention convention) {
    Random random = new Random(1);
    for (int i = 0; i < 2_000; i++) {
      Entity entity = Entity.ofBlock(word(convention, random));
      entity = random.nextBoolean() ? entity : entity.withElement(word(convention, random));
      entity =
          switch (random.nextInt(3)) {
            case 0 -> entity.withModifier(word(convention, random));
            case 1 -> entity.withModifier(word(convention, random), word(convention, random));
            default -> entity;
          };
      assertThat(convention.parse(convention.stringify(entity))).contains(entity);
      assertThat(Entity.fromJson(entity.toJson())).isEqualTo(entity);
    }
  }

  @ParameterizedTest
  @MethodSource("conventions")
  void parseAcceptsJustTheGrammarAndStringifyUndoesIt(Convention convention) {
    Pattern grammar =
        Pattern.compile(
            "%1$s(%2$s%1$s)?(%3$s%1$s(%4$s%1$s)?)?"
                .formatted(
                    convention.wordPattern(),
                    convention.elementDelimiter(),
                    convention.modifierDelimiter(),
                    convention.valueDelimiter()));
    Random random = new Random(2);
    for (int i = 0; i < 10_000; i++) {
      String name = text("aab1__--", 10, random);
      assertThat(convention.parse(name).map(convention::stringify))
          .as(name)
          .isEqualTo(Optional.of(name).filter(grammar.asMatchPredicate()));
    }
  }

  private static String word(Convention convention, Random random) {
    return Stream.generate(() -> text("abZ09-", 5, random))
        .filter(convention::isWord)
        .findFirst()
        .orElseThrow();
  }

  private static String text(String alphabet, int longest, Random random) {
    StringBuilder text = new StringBuilder();
    random
        .ints(1 + random.nextInt(longest), 0, alphabet.length())
        .forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }
}
