package dev.kitsmith.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import dev.kitsmith.internal.tokens.value.ComputedColors;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Browser.Extension.class)
class TokenFunctionsBrowserTest {
  @TempDir Path kit;

  @ParameterizedTest
  @CsvSource({"300, 16, 40", "400, 16, 40", "700, 19, 34", "1200, 24, 24", "1600, 24, 20"})
  void fluidSizesLieOnTheirLines(int width, double size, double padding, Browser browser) {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "fluid: {from: 400px, to: 75em}\ncss: {references: true}",
        "tokens/a.yaml",
        """
        small: 1rem
        pad: 'fluid(40px, 20px, 400px, 1400px)'
        font: {sets: {text: {body: {font-size: 'fluid({small}, 24px)'}}}}
        """,
        "page.html",
        """
        <!doctype html><link rel=stylesheet href=out/default/styles.css>
        <p class=font_text_body style="padding-left: var(--pad)">
        """);
    Cli.run(kit, "build", "--strict").ok();

    browser.viewport(width).open(kit.resolve("page.html"));

    assertThat(pixels(browser.style("p", "font-size"))).isCloseTo(size, within(0.001));
    assertThat(pixels(browser.style("p", "padding-left"))).isCloseTo(padding, within(0.001));
  }

  @Test
  void computedColoursAreThoseThatChromiumShows(Browser browser) {
    List<String> colors =
        new ArrayList<>(
            List.of(
                "color-mix(in srgb, red 20%, 30% blue)",
                "color-mix(in srgb, red 80%, blue 80%)",
                "color-mix(in oklab, #c2203b 40%, transparent)",
                "color-mix(in oklch, oklch(0.7 0.1 none), oklch(0.5 none 200))",
                "color-mix(in hsl decreasing hue, #c2203b, #08756b calc(10% * 3))",
                "color-mix(in lch increasing hue, #a66, #68a)",
                "color-mix(in oklch longer hue, #a66, #68a)",
                "color-mix(in srgb, light-dark(red, blue), rgb(from tan b g r))",
                "rgb(from #c2203b80 calc(r / 2) 50% b)",
                "hsl(from #08756b calc(h + 180) s calc((l + 20) * 1.5) / calc(alpha / 2))",
                "hwb(from tan 0.5turn w b)",
                "oklch(from #1a62d6 clamp(0.6, l, 0.9) min(c, 0.1) h)",
                "lab(from teal max(l, 70) a b)",
                "color(from teal xyz x y calc(z / 2))",
                "color(from #1a62d6 display-p3 g r b)",
                "rgb(calc(255 / 3) 0 0)"));
    for (ColorSpace space : ColorSpace.values()) {
      colors.add("color-mix(in " + space.cssName() + ", #b0607080 30%, #608090)");
      colors.add("color-mix(in " + space.cssName() + ", white, #608090)");
    }

    for (String css : colors) {
      var shown =
          (String)
              browser.run(
                  """
                  document.body.style.color = `color(from ${arguments[0]} srgb r g b / alpha)`;
                  return getComputedStyle(document.body).color
                  """,
                  css);
      Color expected = ColorParser.parse(shown);
      Color computed =
          ComputedColors.of(new Value.Text(css, Value.Text.Kind.OTHER), ColorScheme.LIGHT);

      assertThat(computed).as(css).isNotNull();
      assertThat(computed.in(ColorSpace.SRGB))
          .as(css)
          .containsExactly(expected.components(), within(0.004));
      assertThat(computed.alpha()).as(css).isCloseTo(expected.alpha(), within(0.004));
    }
  }

  private static double pixels(String css) {
    return Double.parseDouble(css.replace("px", ""));
  }
}
