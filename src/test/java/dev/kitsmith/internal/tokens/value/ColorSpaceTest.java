package dev.kitsmith.internal.tokens.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kitsmith.testing.Browser;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ColorSpaceTest {
  /** The examples of CSS Color 4, which give one colour in several spaces, to the digits shown. */
  @ParameterizedTest
  @CsvSource({
    "#7654cd, lab(44.36 36.05 -58.99), 0.02",
    "#7654cd, color(xyz-d50 0.2005 0.14089 0.4472), 0.0002",
    "#7654cd, color(xyz-d65 0.21661 0.14602 0.59452), 0.0002",
    "color(srgb 0.691 0.139 0.259), color(srgb-linear 0.435 0.017 0.055), 0.001",
    "lch(51.2345 21.2 130), lab(51.2345 -13.6271 16.2401), 0.0001",
    "lch(51.2345 21.2 130), color(srgb 0.41587 0.503670 0.36664), 0.0003",
    "lch(51.2345 21.2 130), color(display-p3 0.43313 0.50108 0.37950), 0.0003",
    "lch(51.2345 21.2 130), color(a98-rgb 0.44091 0.49971 0.37408), 0.0003",
    "lch(51.2345 21.2 130), color(prophoto-rgb 0.36589 0.41717 0.31333), 0.0003",
    "hwb(150 20% 10%), color(srgb 0.2 0.9 0.55), 1e-9",
    "hsl(120 100% 25%), color(srgb 0 0.5 0), 1e-9"
  })
  void agreesWithTheSpecification(String from, String to, double slack) {
    Color expected = ColorParser.parse(to);
    assertThat(ColorParser.parse(from).in(expected.space()))
        .containsExactly(expected.components(), within(slack));
  }

  @ParameterizedTest
  @EnumSource(ColorSpace.class)
  void convertsThroughEverySpaceAndBack(ColorSpace space) {
    Random random = new Random(7);
    for (ColorSpace other : ColorSpace.values()) {
      for (int round = 0; round < 40; round++) {
        double[] rgb = random.doubles(3, -0.3, 1.3).toArray();
        double[] there = space.convert(ColorSpace.SRGB.convert(rgb, space), other);
        assertThat(other.convert(there, ColorSpace.SRGB)).containsExactly(rgb, within(1e-7));
      }
    }
  }

  /** Chromium computes in single precision, with matrices of fewer digits. */
  @ParameterizedTest
  @EnumSource(ColorSpace.class)
  @ExtendWith(Browser.Extension.class)
  void agreesWithChromium(ColorSpace space, Browser browser) {
    Random random = new Random(3);
    List<Color> colors = new ArrayList<>();
    for (int round = 0; round < 50; round++) {
      double[] rgb = random.doubles(3, 0, round % 2 == 0 ? 1 : 0.2).toArray();
      colors.add(Color.of(space, ColorSpace.SRGB.convert(rgb, space), 1));
    }
    List<?> seen =
        (List<?>)
            browser.run(
                """
                return arguments[0].map(css => {
                  document.body.style.color = `color(from ${css} srgb-linear r g b)`;
                  return getComputedStyle(document.body).color;
                })""",
                colors.stream().map(Color::css).toList());
    for (int i = 0; i < colors.size(); i++) {
      assertThat(colors.get(i).in(ColorSpace.SRGB_LINEAR))
          .as(colors.get(i).css())
          .containsExactly(ColorParser.parse((String) seen.get(i)).components(), within(0.001));
    }
  }

  @Test
  void gamutMappingKeepsColoursInGamutAndTheHueOfOthers() {
    Color inside = ColorParser.parse("#7654cd");
    assertThat(inside.inSrgbGamut()).containsExactly(inside.components(), within(1e-12));
    assertThat(ColorParser.parse("oklch(1 0.3 40)").inSrgbGamut()).containsExactly(1, 1, 1);
    double[] mapped = ColorParser.parse("oklch(0.9 0.4 30)").inSrgbGamut();
    double[] oklch = ColorSpace.SRGB.convert(mapped, ColorSpace.OKLCH);
    assertThat(oklch[0]).isCloseTo(0.9, within(0.02));
    assertThat(oklch[2]).isCloseTo(30, within(10.0));
  }
}
