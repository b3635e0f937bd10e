package dev.kitsmith.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NameStyleTest {
  private static final String AFTER_ACRONYM = "|(?<=[A-Z])(?=[A-Z][a-z])";

  /**
   * Each tool's boundaries between words, apart from characters that are no ASCII letter or digit.
   */
  private static final Map<NameStyle.Case, String> BOUNDARIES =
      Map.of(
          NameStyle.Case.STYLE_DICTIONARY,
          "(?<=[a-z0-9])(?=[A-Z])" + AFTER_ACRONYM,
          NameStyle.Case.LODASH,
          "(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[0-9])|(?<=[0-9])(?=[A-Za-z])" + AFTER_ACRONYM);

  @Test
  void aKeyIsSplitAtTheBoundariesOfItsTool() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      StringBuilder typed = new StringBuilder();
      random.ints(random.nextInt(8), 0, 9).forEach(i -> typed.append("abXY12-é ".charAt(i)));
      String key = typed.toString();
      BOUNDARIES.forEach(
          (letters, boundary) -> {
            String words = key.replaceAll(boundary, " ").replaceAll("[^A-Za-z0-9]+", " ").strip();
            assertThat(letters.spell(key))
                .as("%s of '%s'", letters, key)
                .isEqualTo(words.replace(' ', '-').toLowerCase(Locale.ROOT));
          });
    }
  }
}
