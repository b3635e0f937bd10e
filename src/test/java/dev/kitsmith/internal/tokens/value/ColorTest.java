package dev.kitsmith.internal.tokens.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorTest {
  @ParameterizedTest
  @CsvSource({
    "#000, #fff, 21",
    "#fff, #fff, 1",
    "#767676, white, 4.54",
    "#777, white, 4.47",
    "red, #fff, 3.99"
  })
  void contrastIsThatOfWcag(String text, String background, String ratio) {
    double found = ColorParser.parse(text).contrastOn(ColorParser.parse(background));
    assertThat(Color.formatContrast(found)).isEqualTo(ratio);
  }

  @Test
  void seeThroughTextIsPaintedOverItsBackground() {
    assertThat(ColorParser.parse("#00000080").contrastOn(Color.WHITE))
        .isEqualTo(ColorParser.parse("#7f7f7f").contrastOn(Color.WHITE));
  }
}
