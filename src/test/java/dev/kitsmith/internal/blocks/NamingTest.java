package dev.kitsmith.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingTest {
  private final Diagnostics diagnostics = new Diagnostics();

  private Node yaml(String text) {
    return DataFiles.parse(new SourceText(Path.of("kitsmith.yaml"), text), diagnostics);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      two-dashes          | block__elem--mod_value
      {mod: '--'}         | block__elem--mod--value
      {mod: {name: '--'}} | block__elem--mod_value
      {elem: '-'}         | block-elem_mod_value
      """)
  void missingPartsHaveDefaults(String setting, String example) {
    assertThat(Naming.read(yaml(setting), diagnostics)).hasToString(example);
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      raect             | unknown naming 'raect'
      {word: '[a-'}     | not a regular expression
      {elem: _}         | both an element and a modifier
      {word: '[a-z_]+'} | could be one word
      {element: x}      | unknown key
      """)
  void faultySettingsAreErrors(String setting, String message) {
    Naming.read(yaml(setting), diagnostics);
    assertThat(diagnostics.sorted())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains(message);
  }

  @Test
  void newNamesMustBeDistinctBlocks() {
    Node names = yaml("{grid: layout, font: layout, hidden: icon, glyph: a_b, gird: x}");
    assertThat(Naming.renames(names.asMapping(), Convention.ORIGIN, diagnostics))
        .isEqualTo(Map.of("grid", "layout"));
    assertThat(diagnostics.sorted())
        .extracting(Diagnostic::code)
        .containsExactly("bad-name", "bad-name", "bad-name", "unknown-key");
  }

  @Test
  void twoBlocksMaySwapNames() {
    assertThat(
            Naming.renames(
                yaml("{icon: glyph, glyph: icon}").asMapping(), Convention.ORIGIN, diagnostics))
        .hasSize(2);
  }
}
