package dev.kitsmith.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code palette()}, {@code readable()} and {@code fluid()} in a kit. */
class TokenFunctionsTest {
  @TempDir Path kit;

  @Test
  void aLayerOrThemeOverridesOneStepAndAPaletteReplacesThoseBelowIt() {
    Kits.write(
        kit,
        "tokens/a.yaml",
        "brand: '#888'\ntone: 'palette({brand})'\nold: {500: red, 550: blue}\nsoft: '{tone.100}'",
        "tokens/themes/dark.yaml",
        "tone: {100: '#123'}",
        "projects/a/tokens/a.yaml",
        "tone: {500: teal}\nold: 'palette(#000)'");

    Cli.run(kit, "build", "--strict").ok();

    // A grey of 1.15:1 on white is #efefef, and one of 3.75:1 is #848484.
    assertThat(Kits.read(kit, "out/a/styles.css"))
        .containsSubsequence("--tone: #888;", "--tone-400", "--tone-500: teal;", "--tone-600")
        .contains("--soft: #efefef;", "--old-500: #848484;", "--old-550: blue;");
    assertThat(Kits.read(kit, "out/a/theme.dark.css"))
        .contains("--tone-100: #123;", "--soft: #123;")
        .doesNotContain("--tone-200");
  }

  @Test
  void theStepsAreOrdinaryTokensInADtcgExport() {
    Kits.write(
        kit,
        "a.yaml",
        "tone: 'palette(#C2203B, 50%)'\nsoft: '{tone.100}'\nsize: 'fluid(1rem, 2rem)'");
    String exported = Cli.run(kit, "tokens", "a.yaml", "--format", "dtcg").ok().out();
    Kits.write(kit, "b.json", exported);

    assertThat(exported).contains("\"950\"", "{tone.100}");
    assertThat(Cli.run(kit, "tokens", "b.json", "--strict").ok().out())
        .isEqualTo(Cli.run(kit, "tokens", "a.yaml").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          readable(#777, 4.5, #fff)                    | #767676
          readable(#111, 4.5, #000)                    | #757575
          readable(#fff, 4.5, #fff, #000)              | #767676
          readable(#333, 21, #fff)                     | #000000
          readable(RED, 3, white)                      | RED
          readable(#0001, 4.5, #fff)                   | #767676
          readable(#777, 4.5, light-dark(#fff, #000))  | light-dark(#767676, #777)
          tint(light-dark(#000, #fff), 100%)           | #ffffff
          shade(color-mix(in srgb, red, blue), 50%)    | #400040
          fade(rgb(from #102030 b g r), 50%)           | rgba(48, 32, 16, 0.5)
          color-mix(in srgb, red, blue)                | color-mix(in srgb, red, blue)
          fluid(16px, 20px)                            | clamp(1rem, 0.916667rem + 0.416667vw, 1.25rem)
          fluid(2rem, 0, 0, 100em)                     | clamp(0rem, 2rem - 2vw, 2rem)
          fluid(1rem, 16px)                            | 1rem
          0 fluid(8px * 2, 32px, 400px, 800px)         | 0 clamp(1rem, 0rem + 4vw, 2rem)
          """)
  void gives(String value, String css) {
    Kits.write(kit, "a.yaml", "a: '" + value + "'");

    assertThat(Cli.run(kit, "tokens", "a.yaml", "--strict").ok().out())
        .contains("--a: " + css + ";");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          readable(red, 7, #777)              | the best possible is 4.68:1
          readable(red, 5, #fff, #000)        | the best possible is 4.5
          readable(red, 22, #fff)             | a ratio from 1 to 21
          readable(red, #fff)                 | wrong number of arguments
          palette(var(--brand))               | known when building
          palette(red, 120%)                  | from 0% to 100%
          tint(palette(red), 5%)              | the whole value of a token
          tint(color-mix(in x, red, tan), 5%) | known when building
          fluid(1em, 2em)                     | in px or rem
          fluid(16px, 20px, 320px)            | wrong number of arguments
          fluid(16px, 20px, 900px, 300px)     | the narrower width before the wider
          """)
  void refusesOnce(String value, String message) {
    Kits.write(kit, "a.yaml", "a: '" + value + "'");

    Cli.Result result = Cli.run(kit, "tokens", "a.yaml");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(message).containsOnlyOnce("a.yaml:1:");
  }

  @Test
  void aFailedPairOffersTheNearestColourThatPasses() {
    Kits.write(
        kit,
        "tokens/a.yaml",
        "ink: 'color-mix(in srgb, #000 40%, #fff)'",
        "kitsmith.yaml",
        "contrast: {text: ink, background: white}");

    assertThat(Cli.run(kit, "build").err())
        .contains("2.84:1", "the nearest text colour that passes is #767676");
  }

  @Test
  void lightDarkIsCheckedUnderTheSchemesThatItCanBeShownIn() {
    String pair = "contrast: {text: ink, background: paper}\n";
    Kits.write(
        kit,
        "tokens/a.yaml",
        "ink: 'light-dark(#000, #fff)'\npaper: '#fff'",
        "tokens/themes/night.yaml",
        "paper: '#000'",
        "kitsmith.yaml",
        pair);
    assertThat(Cli.run(kit, "build").err()).contains("ink (#fff) on paper (#fff)");

    Kits.write(kit, "kitsmith.yaml", pair + "themes: {night: {selector: .night, scheme: dark}}");
    Cli.run(kit, "build", "--strict").ok();

    Kits.write(kit, "tokens/themes/night.yaml", "other: 1px");
    assertThat(Cli.run(kit, "build").err()).contains("ink (#fff) on paper (#fff)", "night");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          font: {size: {xl: 'fluid(16px, 41px)'}}                        | true
          font: {size: {xl: 'fluid(16px, 40px)'}}                        | false
          font: {size: {xl: 'fluid(16px, 41px, 100px, 4000px)'}}         | false
          space: {xl: 'fluid(16px, 99px)'}                               | false
          font: {sets: {a: {b: {line-height: 'fluid(16px, 99px)'}}}}     | false
          {s: 'fluid(1rem, 3rem)', font: {sets: {a: {b: {font-size: '{s}'}, c: {font-size: '{s}'}}}}} | true
          """)
  void warnsOfAFontSizeThatZoomCannotDouble(String tokens, boolean warns) {
    Kits.write(kit, "tokens/a.yaml", tokens);

    String messages = Cli.run(kit, "build").ok().err();

    assertThat(messages.split("cannot double", -1)).hasSize(warns ? 2 : 1);
  }

  @Test
  void aVariantGoesByTheSmallestOfAFluidSize() {
    Kits.write(
        kit,
        "tokens/a.yaml",
        """
        font:
          sets: {light: {body: {font-size: 'fluid(16px, 30px)', font-weight: 300}}}
          variants: {windows: [{below: 24px, use: {font-weight: 400}}]}
        """);

    Cli.run(kit, "build", "--strict").ok();

    assertThat(Kits.read(kit, "out/default/styles.windows.css")).contains("font-weight: 400");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{from: 2000px}", "{to: 100px}", "{from: 50%}", "{to: 900}", "[1]"})
  void aBadRangeIsAnErrorAtItsLine(String range) {
    Kits.write(kit, "tokens/a.yaml", "a: 1px", "kitsmith.yaml", "fluid: " + range);

    assertThat(Cli.run(kit, "build").err()).contains("kitsmith.yaml:1:", "error", "expected");
  }
}
