package dev.kitsmith.internal.webfonts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.opentype.FontContainer;
import dev.kitsmith.internal.opentype.FontDescription;
import dev.kitsmith.testing.TestFont;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaceNamesTest {
  @ParameterizedTest
  @CsvSource({
    "Inter, 400, inter-latin-400-normal, Inter",
    "Inter SemiBold, 600, Inter-SemiBold, Inter",
    "Open Sans Extra Bold Italic, 800, os, Open Sans",
    "Montserrat Thin, 700, montserrat-latin-700-normal, Montserrat",
    "DM Sans 9pt, 400, dm-sans-latin-400-normal, DM Sans",
    "Archivo Black, 400, archivo-black-latin-400-normal, Archivo Black",
    "Roboto Condensed, 400, a, Roboto Condensed",
    "Black, 900, a, Black"
  })
  void aFamilyLosesTheWordsForOneFace(String name, int weight, String file, String family) {
    assertThat(FaceNames.family(name, weight, file)).isEqualTo(family);
  }

  @ParameterizedTest
  @CsvSource({
    "250, Thin, 100",
    "250, Extra Light, 200",
    "250, Regular, 250",
    "350, Light, 350",
    "7, Bold, 700",
    "0, Regular, 400"
  })
  void anOddWeightIsCorrected(int claimed, String style, int weight) {
    byte[] file = new TestFont("A").weight(claimed).style(style).ttf();

    assertThat(FaceNames.weight(FontDescription.of(new FontContainer(file)))).isEqualTo(weight);
  }
}
