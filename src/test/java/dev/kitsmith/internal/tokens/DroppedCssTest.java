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

/** What a browser would drop gets one message at its line. Valid CSS and plain text get none. */
class DroppedCssTest {
  private static final String BRAND = "color: {brand: '#1a62d6'}\n";

  @TempDir Path kit;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `'shde({color.brand}, 10%)'`    | did you mean shade()?
          `'darken({color.brand}, 10%)'`  | use shade(
          mix(red, blue)                  | color-mix(
          saturate(red, 10%)              | is a filter
          calc(1px + vra(--x))            | did you mean var()?
          0 0 4px glow(2px)               | function glow()
          16xp                            | did you mean px?
          0 1px 2zz red                   | no unit 'zz'
          calc(100% - 2rme)               | did you mean rem?
          opacity 200sm ease              | did you mean ms?
          2sec                            | did you mean s?
          16dp                            | did you mean px?
          4px8px                          | a space is missing after px
          4рх                             | only looks like px
          1rеm                            | only looks like rem
          4ｐｘ                            | only looks like px
          1 000                           | write 1000
          0 0 1 024px                     | write 1024px
          1,000,000                       | write 1000000
          1_000px                         | write 1000px
          1.rem                           | a point is out of place
          1..5rem                         | a point is out of place
          50 %                            | write 50%
          [12,5, 25, 50]                  | write 12.5
          [1,5rem]                        | write 1.5rem
          25, 12,5                        | write 12.5
          clamp(1,5rem, 2vw, 3rem)        | write 1.5rem
          $color.brand                    | write {color.brand}
          1px solid $color-brand          | write {color.brand}
          `'${color.brand}'`              | leave it out
          $color.brand, serif             | write {color.brand}
          small:8px large:16px            | space after its colon
          """)
  void warnsOfAValue(String value, String advice) {
    assertOneWarning(build(BRAND + "a: " + value + "\nb: '{a}'\n"), "a.yaml:2:", advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2xl",
        "3xs",
        "1st",
        "4k",
        "1080p",
        "5mb",
        "168de2",
        "1.2.3",
        "16:9",
        "10:30",
        "mdi:home",
        "https://example.com/2rm.html",
        "file(s)",
        "tag(s)",
        "Earn 50xp",
        "get 50xp daily",
        "$5",
        "US$ 10",
        "'\"16xp shde(1px) $a\"'",
        "100 900",
        "0,0,0, 0.5",
        "[0.4,0, 0.2,1]",
        "U+0025-00FF",
        "1..4",
        "2DPPX 1Q 3cqmin",
        "repeat(2,minmax(0,1fr))",
        "translateX(1px) rotate3d(1,0,0, 1turn)",
        "saturate(180%) blur(2px)",
        "--spacing(4px)",
        "-webkit-gradient(linear, 0 0, 0 100%, from(red), color-stop(50%, blue))",
        "(min-width:100px)"
      })
  void leavesValidCssAndTextAlone(String value) {
    assertThat(build("a: " + value + "\n").ok().err()).doesNotContain("warning");
  }

  @Test
  void aTypeSaysThatAValueIsNoName() {
    assertOneWarning(build("a:\n  {$type: dimension, $value: 2xl}"), "a.yaml:2:", "no unit 'xl'");
  }

  @Test
  void warnsOfKeysThatBecameOneText() {
    assertOneWarning(build("weight:\n  a:bold\n  b:normal\n"), "a.yaml:2:3", "space after");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          font-wieght: 400                  | did you mean font-weight?
          font-weight: semibold             | write 600
          font-weight: 4000                 | from 1 to 1000
          font-weight: $color.brand         | write {color.brand}
          text-transform: upercase          | did you mean uppercase?
          letter-spacing: 1                 | needs a unit
          line-height: 16xp                 | did you mean px?
          line-height: 2s                   | line-height does not take 2s
          color: gren                       | color does not take gren
          _media: {line-hieght: 1}          | did you mean line-height?
          _media: {wide: {font-style: ital}} | font-style does not take ital
          """)
  void warnsOfAFontProperty(String declaration, String advice) {
    String grid =
        """
        grid:
          gutter: 8px
          breakpoints:
            narrow: {media: {max: 767px}, cols: 1..4, wrapper: 320px}
            wide: {media: {min: 768px}, cols: 1..8, wrapper: 720px}
        """;
    assertOneWarning(build(BRAND + fontSet(declaration) + grid), "a.yaml:2:", advice);
  }

  @Test
  void checksFontVariantsAndThemes() {
    String fonts = "font:\n  sets: {s: {1: {font-weight: 300}}}\n";
    assertOneWarning(
        build(fonts + "  variants: {win: [{use: {font-wieght: 400}}]}"),
        "a.yaml:3:",
        "font-weight?");
    Kits.write(kit, "tokens/themes/dark.yaml", fontSet("font-weight: blod"));
    assertOneWarning(build(fonts), "dark.yaml:1:", "did you mean bold?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fontWeight: Bold, letter-spacing: 0, color: CanvasText, line-height: inherit",
        "font: italic 700 1rem/1.5 Inter, text-decoration: underline 2px red !important",
        "-webkit-font-smoothing: antialiased, --mine: any, display: -webkit-box",
        "font-size: var(--size), font-feature-settings: '\"tnum\" 1'"
      })
  void leavesValidFontPropertiesAlone(String declarations) {
    assertThat(build(fontSet(declarations)).ok().err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          media    | prefers-color-scheme: dark        | brackets: (prefers-color-scheme: dark)
          media    | (prefers-colour-scheme: dark)     | did you mean prefers-color-scheme?
          media    | (prefers-color-scheme: drak)      | did you mean dark?
          media    | (prefers-color-scheme = dark)     | (prefers-color-scheme: value)
          media    | (min-width: 600)                  | needs a unit
          media    | dark                              | no media type 'dark'
          media    | screen (hover)                    | not a media query
          media    | screen and(hover)                 | not a media query
          media    | (hover) and (color) or (grid)     | not a media query
          media    | print,                            | is missing
          selector | data-theme=dark                   | square brackets
          selector | [data-theme=1]                    | not valid in a selector
          selector | (prefers-color-scheme: dark)      | not a selector
          selector | :roto.dark                        | did you mean :root?
          selector | :is(.a, .2b)                      | not valid in a selector
          selector | .dark,                            | is missing
          selector | > .dark                           | combinator
          """)
  void warnsOfAThemeThatNeverMatches(String key, String css, String advice) {
    assertOneWarning(buildTheme(key, css), "kitsmith.yaml:2:", advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          media    | only screen and (prefers-color-scheme:dark), print
          media    | not all and (monochrome)
          media    | (20em <= width < 1000px) or (not (hover))
          media    | ((min-aspect-ratio: 16/9) and (resolution >= 2x))
          media    | (-webkit-min-device-pixel-ratio: 2), (min-width: calc(1px + 2em))
          selector | :root:not([data-theme="light" i]), html.dark > body#a
          selector | :host(.dark), :has(> .a:nth-child(2n + 1))::before, ::-moz-selection
          """)
  void leavesValidTriggersAlone(String key, String css) {
    assertThat(buildTheme(key, css).ok().err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: {b: clamp(2rem, 5vw, 4rem), c: 1} | quote it: 'clamp(2rem, 5vw, 4rem)'
          a: {b: 0 0 rgba(0,0,0,.5)}           | quote it: '0 0 rgba(0,0,0,.5)'
          a: {b: rgba(0, 0, 0, .5)}            | quote it: 'rgba(0, 0, 0, .5)'
          a: [red, rgb(1, 2, 3), blue]         | quote it: 'rgb(1, 2, 3)'
          a: {b: shade({color.brand}, 10%)}    | quote a function
          a: {b: #d8d8d8, c: #fff}             | quote a colour
          a: {b:8px}                           | space after its colon
          a: 1,000                             | write 1000 for thousands or 1.000 for a fraction
          a: {b: 1,200px}                      | write 1200px for thousands
          a: calc(1,200px - 1em)               | write 1200px for thousands
          a: 0,125rem                          | write 0.125rem,
          """)
  void anErrorNamesItsCause(String line, String advice) {
    Cli.Result result = build(BRAND + line + "\n\n# the end\n");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).containsOnlyOnce("a.yaml:2:").contains(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "{color.brand}, write only the name here: color.brand",
    "color.brnd, mean color.brand?"
  })
  void sassIsToldTheNameWithoutBraces(String name, String advice) {
    Kits.write(kit, "blocks/a/a.scss", ".a { color: token('" + name + "'); }");
    assertThat(build(BRAND).err()).contains(advice);
  }

  private static String fontSet(String declarations) {
    return "font: {sets: {s: {1: {" + declarations + "}}}}\n";
  }

  private Cli.Result buildTheme(String key, String css) {
    Kits.write(kit, "kitsmith.yaml", "themes:\n  dark: {" + key + ": '" + css + "'}\n");
    Kits.write(kit, "tokens/themes/dark.yaml", "color: {brand: red}");
    return build(BRAND);
  }

  private Cli.Result build(String tokens) {
    return Cli.run(Kits.write(kit, "tokens/a.yaml", tokens), "build");
  }

  private static void assertOneWarning(Cli.Result result, String place, String advice) {
    assertThat(result.ok().err()).containsOnlyOnce("warning:").contains(place, advice);
  }
}
