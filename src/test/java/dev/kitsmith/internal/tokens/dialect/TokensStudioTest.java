package dev.kitsmith.internal.tokens.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokensStudioTest {
  private static final String BASE =
      """
      s: {base: {type: spacing, value: 8}, ratio: {type: sizing, value: 1.25}}
      red: {type: color, value: '#cc3344'}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          spacing        | '{s.base} + 4'                       | 12px
          spacing        | '{s.base}*{s.ratio}'                 | 10px
          spacing        | '16 / {s.base}'                      | 2px
          spacing        | '$s.base * 2'                        | 16px
          borderRadius   | '{s.base} -{s.base}/2 0 (1 + 2) * 3' | 8px -4px 0 9px
          fontSizes      | 'roundTo({s.base} * {s.ratio}^3, 1)' | 15.6px
          sizing         | 'max({s.base}, 10)'                  | 10px
          sizing         | 'min(10, 5vw)'                       | min(10px, 5vw)
          sizing         | '100% - {s.base}'                    | calc(100% - 8px)
          sizing         | auto                                 | auto
          opacity        | 50%                                  | 0.5
          lineHeights    | 150%                                 | 1.5
          lineHeights    | 1.5                                  | 1.5
          lineHeights    | 24                                   | 24px
          lineHeights    | AUTO                                 | normal
          letterSpacing  | -2%                                  | -0.02em
          fontWeights    | Semi Bold                            | 600
          fontWeights    | Italic                               | 400
          fontFamilies   | Open Sans                            | "Open Sans"
          textDecoration | strikethrough                        | line-through
          color          | 'rgba({red}, 0.5)'                   | rgba(204, 51, 68, 0.5)
          text           | Don't pay $a.b                       | "Don't pay $a.b"
          asset          | img/a.png                            | url("img/a.png")
          boolean        | true                                 | true
          other          | 3/2                                  | 1.5
          border         | {width: 1, color: '{red}'}           | 1px solid #cc3344
          boxShadow      | [{x: 0, y: 2, type: innerShadow}, {x: 1, y: 1, blur: 3}] | inset 0 2px, 1px 1px 3px
          """)
  void readsEachType(String type, String value, String expected) {
    String token = "x:\n  type: " + type + "\n  value: " + value;
    assertThat(Converted.of(folder, BASE + token).clean()).contains("x: " + expected);
  }

  /** The expected colours are those of sd-transforms 2.0.3. */
  @ParameterizedTest
  @CsvSource({
    "lighten, srgb, #db707c",
    "darken, hsl, #8f2430",
    "mix, srgb, #8f427c",
    "mix, hsl, #db24b6",
    "lighten, p3, color(display-p3 0.8159",
    "darken, lch, lch(33.027",
    "mix, lch, lch(46.95",
    "alpha, lch, 'rgba(204, 51, 68, 0.3)'"
  })
  void modifiesColours(String type, String space, String start) {
    String modify = "{type: " + type + ", space: " + space + ", value: '0.3', color: '#06f'}";
    String token =
        "x: {type: color, value: '{red}', $extensions: {studio.tokens: {modify: " + modify + "}}}";
    assertThat(Converted.of(folder, BASE + token).properties().get("x")).startsWith(start);
  }

  @Test
  void aSlantReachesTypographyThroughAliases() {
    String file =
        """
        w: {type: fontWeights, value: Bold Italic}
        v: {type: fontWeights, value: '{w}'}
        t: {type: typography, value: {fontFamily: Inter, fontWeight: '{v}', fontSize: 16, lineHeight: 150%}}
        """;
    assertThat(Converted.of(folder, file).clean())
        .contains("w: 700", "w-font-style: italic", "t: italic 700 16px/1.5 Inter");
  }

  @Test
  void anExportReadsBackToTheSameCss() {
    String file =
        """
    w: {type: fontWeights, value: Bold Italic}
    gap: {type: letterSpacing, value: 2%}
    pad: {type: spacing, value: '{s.base} + 1 4'}
    x: {type: color, value: '{red}', $extensions: {studio.tokens: {modify: {type: darken, value: 0.5}}}}
    """;
    List<String> css = Converted.of(folder, BASE + file).clean();
    String exported = Cli.run(folder, "tokens", "t.yaml", "--format", "dtcg").ok().out();
    assertThat(Converted.of(folder, exported).clean()).isEqualTo(css);
  }

  @Test
  void aCompositionIsAGroup() {
    String file =
        """
        a: {type: composition, value: {fill: '{red}', itemSpacing: 4}}
        b: {type: composition, value: '{a}'}
        """;
    assertThat(Converted.of(folder, BASE + file).clean())
        .contains("a-fill: #cc3344", "a-item-spacing: 4px", "b-item-spacing: 4px");
  }

  @Test
  void scalingKeepsItsLink() {
    assertThat(
            Converted.of(folder, BASE + "x: {type: spacing, value: '{s.base} * 2'}", "--references")
                .clean())
        .contains("x: calc(var(--s-base) * 2)");
  }

  @Test
  void reportsEachUnusableTokenAtItsLine() {
    String file =
        """
        a: {type: fontWeights, value: Chunky}
        b: {type: spacing, value: '{red} + 1'}
        c: {type: boxShadow, value: {x: 1, type: glow}}
        d: {type: color, value: red, $extensions: {studio.tokens: {modify: {type: ligten, value: 1}}}}
        """;
    Converted css = Converted.of(folder, BASE + file);
    assertThat(css.exit()).isOne();
    assertThat(css.messages())
        .contains("t.yaml:3", "t.yaml:4", "t.yaml:5", "t.yaml:6", "did you mean lighten?");
  }
}
