package dev.kitsmith.internal.tokens.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from the DTCG 2025.10 modules and CSS's own grammar. */
class DtcgTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      color       | {colorSpace: srgb, components: [1, 0, 1]}                    | #ff00ff
      color       | {colorSpace: srgb, components: [0, 0, 0], alpha: 0.0625}     | rgba(0, 0, 0, 0.0625)
      color       | {colorSpace: srgb, components: [0.5, 0.25, 0.1]}             | color(srgb 0.5 0.25 0.1)
      color       | {colorSpace: hsl, components: [none, 0, 100]}                | hsl(none 0% 100%)
      color       | {colorSpace: oklch, components: [0.7, 0.1, 328], alpha: 0.5} | oklch(0.7 0.1 328 / 0.5)
      color       | {colorSpace: xyz-d50, components: [0.5, 0.3, 0.7]}           | color(xyz-d50 0.5 0.3 0.7)
      color       | '#00000080'                                                  | #00000080
      color       | currentColor                                                 | currentColor
      dimension   | {value: 0, unit: em}                                         | 0em
      dimension   | 'clamp(1rem, 2vw, 2rem)'                                     | clamp(1rem, 2vw, 2rem)
      duration    | {value: 1.5, unit: s}                                        | 1.5s
      number      | -0.50                                                        | -0.50
      fontWeight  | semi-bold                                                    | 600
      fontWeight  | 350                                                          | 350
      fontFamily  | ["Bob's Sans", 3Dumb, ui-sans-serif]                         | "Bob's Sans", "3Dumb", ui-sans-serif
      cubicBezier | [0.5, -1, 1, 2]                                              | cubic-bezier(0.5, -1, 1, 2)
      strokeStyle | {dashArray: [2px, 1px], lineCap: round}                      | dashed
      border      | {color: red, width: {value: 1, unit: px}, style: dotted}     | 1px dotted red
      border      | {width: 2, style: solid}                                     | 2px solid
      transition  | {duration: 1s, delay: 0ms, timingFunction: [0, 0, 1, 1]}     | 1s cubic-bezier(0, 0, 1, 1) 0ms
      transition  | {delay: 2s}                                                  | 0s 2s
      shadow      | {color: red, offsetX: 1px, offsetY: 2px, spread: 3px}        | 1px 2px 0 3px red
      shadow      | [{offsetY: 1px, inset: true}, {offsetX: 1px, inset: false}]  | inset 0 1px, 1px 0
      gradient    | [{color: red, position: -99}, {color: blue, position: 42}]   | red 0%, blue 100%
      gradient    | [{color: red, position: 0.07}, {color: blue}]                | red 7%, blue
      sparkle     | 2 * 4px                                                      | 8px
      """)
  void writesEachType(String type, String value, String css) {
    assertThat(read("t: {$type: " + type + ", $value: " + value + "}"))
        .containsExactly("--t: " + css + ";");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      color       | 12                                               | t: expected a colour, found '12'
      color       | '{n}'                                            | t: expected a colour, found '2'
      color       | blu                                              | t: expected a colour, found 'blu'
      color       | {colorSpace: srgb, components: [255, 0, 0]}      | t: expected an sRGB component from 0 to 1
      color       | {colorSpace: oklhc, components: [1, 0, 0]}       | did you mean oklch?
      color       | {colorSpace: lab, components: [1, 0]}            | t: expected three components
      color       | {colorSpace: lab, components: [1, null, 0]}      | t: expected a number or "none"
      color       | {r: 1, g: 0, b: 0}                               | t: expected a colour with colorSpace
      dimension   | {value: 1, unit: pixels}                         | t: expected a CSS unit
      dimension   | {value: wide, unit: px}                          | t: expected a number
      dimension   | {unit: px}                                       | t: expected a dimension
      dimension   | null                                             | t has no value
      dimension   | true                                             | t: expected a dimension
      number      | abc                                              | t: expected a number
      duration    | fast                                             | t: expected a duration
      strokeStyle | wavy                                             | t: expected a line style
      cubicBezier | 3                                                | t: expected four numbers
      border      | 5                                                | t: expected a border
      shadow      | {offsetX: wide}                                  | t.offsetX: expected a dimension
      duration    | 4px                                              | t: expected a duration
      fontWeight  | 1001                                             | t: expected a font weight
      fontWeight  | fat                                              | t: expected a font weight
      cubicBezier | [2, 0, 1, 1]                                     | t: expected four numbers
      shadow      | {color: 4px}                                     | t.color: expected a colour
      shadow      | {size: 4px}                                      | t: expected a shadow
      shadow      | '{n}'                                            | found the number {n}
      typography  | [a]                                              | t: expected typography
      number      | {$ref: '#/n/$value/0'}                           | #/n/$value/0 leads to nothing
      number      | {$ref: 'https://example.com/a.json#/n'}          | only a path relative to this file
      """)
  void refusesAnUnusableTokenAtItsLine(String type, String value, String message) {
    assertThat(
            error("n: {$type: number, $value: 2}\nt: {$type: " + type + ", $value: " + value + "}"))
        .contains(message, "t.yaml:2:", "1 error");
  }

  @Test
  void typographyKeepsEveryMemberWithEachReferenceInItsOwnPlace() {
    String tokens =
        """
        s: {12: {$type: dimension, $value: 2rem}}
        lh: {$type: number, $value: 2}
        t:
          $type: typography
          $value: {fontFamily: Noto Sans, fontSize: '{s.12}', fontWeight: bold, lineHeight: '{lh}', letterSpacing: 1px}
        u: {$value: '{t}'}
        """;
    assertThat(read(tokens, "--references"))
        .contains(
            "--t: 700 var(--s-12)/var(--lh) \"Noto Sans\";",
            "--t-letter-spacing: 1px;",
            "--t-font-size: var(--s-12);",
            "--u: var(--t);",
            "--u-letter-spacing: var(--t-letter-spacing);");
    assertThat(read(tokens)).contains("--u: 700 2rem/2 \"Noto Sans\";", "--u-line-height: 2;");
  }

  @Test
  void typographyWithoutAFamilyIsWrittenAsItsMembers() {
    assertThat(
            read(
                "t: {$type: typography, $value: {fontSize: 2rem}}\nu: {$value: '{t}'}",
                "--references"))
        .containsExactly("--t-font-size: 2rem;", "--u-font-size: var(--t-font-size);");
  }

  @Test
  void aLaterLayerChangesOneMemberAndTheShorthandFollows() {
    Kits.write(folder, "over.yaml", "t: {fontSize: 3rem}");
    assertThat(
            read(
                "t: {$type: typography, $value: {fontSize: 2rem, fontFamily: serif}}", "over.yaml"))
        .containsExactlyInAnyOrder(
            "--t: 3rem serif;", "--t-font-size: 3rem;", "--t-font-family: serif;");
  }

  @Test
  void aReferenceIsNeverFoundByItsText() {
    assertThat(
            read(
                """
            gap: {$type: dimension, $value: 0px}
            t: {$type: shadow, $value: {offsetX: 0px, offsetY: 1px, blur: 2px, spread: '{gap}', color: red}}
            """,
                "--references"))
        .contains("--t: 0px 1px 2px var(--gap) red;");
  }

  @Test
  void aValueThatIsConvertedOrNotWrittenOutIsInlined() {
    Kits.write(
        folder, "grid.yaml", "grid: {gutter: 20px, breakpoints: {all: {cols: 2, wrapper: 9px}}}");
    assertThat(
            read(
                """
            name: {$value: Bold}
            weight: {$type: fontWeight, $value: '{name}'}
            gap: {$value: '{grid.gutter}'}
            """,
                "--references",
                "grid.yaml"))
        .containsExactly("--name: Bold;", "--weight: 700;", "--gap: 20px;");
  }

  @Test
  void keysKeepTheirOrderSpellingAndSign() {
    assertThat(
            read(
                "l: {200: {$value: 0}, 050: {$value: '{l.200}'}, -1: {$value: ''}, 1: {$value: 0em}}"))
        .containsExactly("--l-200: 0;", "--l-050: 0;", "--l--1: ;", "--l-1: 0em;");
  }

  @Test
  void aDescriptionStaysOneComment() {
    assertThat(read("t: {$value: 1, $description: \"one\\ntwo */ a { b: c }\"}"))
        .containsExactly("/* one two * / a { b: c } */", "--t: 1;");
  }

  @Test
  void aKeyThatIsWrittenTwiceShowsBothLines() {
    Kits.write(folder, "t.json", "{\"a\": {\"$value\": 1},\n\"a\": {\"$value\": 2}}");
    assertThat(Cli.run(folder, "tokens", "t.json").err()).contains("t.json:1:2", "t.json:2:1");
  }

  @Test
  void pointersLeadToTokensValuesAndMembers() {
    assertThat(
            read(
                """
            a/b~: {$type: color, $value: {colorSpace: oklab, components: [0.5, 0.1, 0.2]}}
            whole: {$ref: '#/a~1b~0'}
            value: {$value: {$ref: '#/a~1b~0/$value'}}
            member: {$type: number, $value: {$ref: '#/whole/$value/components/1'}}
            mixed:
              $value: {colorSpace: oklab, components: [{$ref: '#/value/$value/components/0'}, {$ref: '#/member'}, 0]}
            """,
                "--references"))
        .containsExactly(
            "--a-b: oklab(0.5 0.1 0.2);",
            "--whole: var(--a-b);",
            "--value: var(--a-b);",
            "--member: 0.1;",
            "--mixed: oklab(0.5 var(--member) 0);");
  }

  @Test
  void aGroupHasItsOwnTokenAndInheritsDeeply() {
    assertThat(
            read(
                """
            base:
              $type: fontWeight
              $root: {$value: thin}
              deep: {a: {$value: 200}, b: {$value: 300}}
            more:
              $extends: '{base}'
              deep: {b: {$value: bold}}
            same: {$ref: '#/more/deep'}
            use: {$value: '{more.$root}'}
            """))
        .containsExactly(
            "--base: 100;",
            "--base-deep-a: 200;",
            "--base-deep-b: 300;",
            "--more: 100;",
            "--more-deep-a: 200;",
            "--more-deep-b: 700;",
            "--same-a: 200;",
            "--same-b: 700;",
            "--use: 100;");
  }

  @Test
  void aLaterLayersChangeReachesTheGroupsThatExtendIt() {
    Kits.write(folder, "over.yaml", "a: {x: 2}");
    assertThat(read("a: {x: {$value: 1}}\nb: {$extends: '{a}'}", "over.yaml"))
        .containsExactly("--a-x: 2;", "--b-x: 2;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {a: {$extends: '{b}'}, b: {$extends: '{a}'}}         | groups extend each other: b -> a -> b
      {a: {x: {$value: 1}, b: {$extends: '{a}'}}}          | a.b cannot extend a, which holds it
      {base: {x: {$value: 1}}, b: {$extends: '{bsae}'}}    | did you mean base?
      {a: {$value: 1}, b: {$extends: '{a}'}}               | only a group can be extended
      {a: {$value: 1, b: {$value: 2}}}                     | a has both a value and the child 'b'
      {a: {$value: 1}, b: {$vlaue: 1}}                     | did you mean '$value'?
      {a: {$ref: '#/b'}, b: {$ref: '#/a'}}                 | reference cycle: a -> b -> a
      {a: {$value: {x: {$ref: '#/a/$value/x'}}}}           | this pointer leads back to itself
      {$value: 1}                                          | a token needs a name
      """)
  void refusesAWrongStructure(String tokens, String message) {
    assertThat(error(tokens)).contains(message, "1 error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {a: {$deprecated: use c, x: {$value: 1}}, b: {$value: '{a.x}'}}                   | {a.x} is deprecated
      {a: {$value: 1}, b: 2}                                                            | 'b' is neither a token nor a group
      {a: {$type: dimension, $value: {x: 1px, y: 2px}}}                                 | each member is a token
      {a: {$type: color, $value: red}, b: {$type: dimension, $value: '{a}'}}            | found the color {a}
      {a: {$type: border, $value: {width: 1px, radius: 2px}}}                           | a border has no 'radius'
      {a: {$type: color}}                                                               | no tokens
      {a: {$type: dimension, $value: 16}}                                               | has no unit
      {utilities: [{filter: color}]}                                                    | lists of maps
      """)
  void warnsOfInvalidInputThatItAccepts(String tokens, String message) {
    assertThat(run(tokens).ok().err()).startsWith("warning").contains(message);
  }

  @Test
  void importedTokensWorkInFontSetsThemesContrastAndSass() {
    Kits.write(
        folder,
        "kitsmith.yaml",
        "contrast: [{text: ink, background: '#fff', min: 4.5}]",
        "tokens/a.json",
        "{ink: {$value: {colorSpace: 'hsl', components: [0, 0, 20]}}, size: {$value: {value: 2, unit: 'px'}}, grid: {breakpoints: {$value: 3}}}",
        "tokens/font.yaml",
        "font: {sets: {text: {2: {font-size: '{size}'}}}}",
        "tokens/themes/dark.json",
        "{ink: {$value: '#000'}}",
        "blocks/a.scss",
        ".a { top: token('size') * 2 }");
    Cli.run(folder, "build", "--strict", "--minify").ok();
    assertThat(Kits.read(folder, "out/default/styles.css"))
        .endsWith("--grid-breakpoints:3}.font_text_2{font-size:2px}.a{top:4px}");
    assertThat(Kits.read(folder, "out/default/theme.dark.css")).isEqualTo(":root{--ink:#000}");
  }

  private List<String> read(String tokens, String... more) {
    List<String> lines = run(tokens, more).ok().out().lines().map(String::strip).toList();
    return lines.subList(1, lines.size() - 1);
  }

  private String error(String tokens) {
    Cli.Result result = run(tokens);
    assertThat(result.exit()).as(result.out()).isOne();
    return result.err();
  }

  private Cli.Result run(String tokens, String... more) {
    Kits.write(folder, "t.yaml", tokens);
    return Cli.run(
        folder,
        Stream.concat(Stream.of("tokens", "t.yaml"), Stream.of(more)).toArray(String[]::new));
  }
}
