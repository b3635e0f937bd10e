package dev.kitsmith.internal.tokens.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecognitionTest {
  @TempDir Path folder;

  @Test
  void plainLeavesAmongValueMapsAreKept() {
    Converted css = Converted.of(folder, "a: {value: 1px}\nb: {value: 2px}\nc: 3px");
    assertThat(css.properties()).isEqualTo(Map.of("a", "1px", "b", "2px", "c", "3px"));
    assertThat(css.messages()).contains("t.yaml:3", "read as Style Dictionary's", "$dialect");
  }

  @Test
  void aValueMapAmongPlainLeavesIsKept() {
    Converted css = Converted.of(folder, "a: 1px\nb: 2px\nc: {value: 3px}");
    assertThat(css.properties()).containsEntry("c-value", "3px");
    assertThat(css.messages()).contains("t.yaml:3", "read as plain");
  }

  @Test
  void aStatedDialectSilencesTheAmbiguityWarning() {
    String file = "field: {value: red, label: blue}\n";
    assertThat(Converted.of(folder, file).messages()).contains("keys beside 'value' are no tokens");
    assertThat(Converted.of(folder, file + "$dialect: plain").clean())
        .containsExactly("field-value: red", "field-label: blue");
  }

  @Test
  void strayTypesDoNotMakeDtcgIntoTokensStudio() {
    String file =
        """
        a: {$type: float, $value: 16 / 9}
        b: {$type: text, $value: inherit}
        c: {$type: textDecoration, $value: none}
        """;
    assertThat(Converted.of(folder, file).clean())
        .containsExactly("a: 16 / 9", "b: inherit", "c: none");
  }

  @Test
  void tokensStudioIsKnownByItsTypesInBothSpellings() {
    assertThat(Converted.of(folder, "a: {type: spacing, value: 4}").clean())
        .containsExactly("a: 4px");
    assertThat(Converted.of(folder, "g: {$type: spacing, a: {$value: 4}}").clean())
        .containsExactly("g-a: 4px");
  }

  @Test
  void aFileWithoutTokensSaysWhy() {
    assertThat(Converted.of(folder, "$dialect: style-dictionary\na: {}").messages())
        .contains("no tokens", "nothing in it has a value");
  }
}
