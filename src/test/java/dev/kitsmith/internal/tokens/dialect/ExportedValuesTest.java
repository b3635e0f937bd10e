package dev.kitsmith.internal.tokens.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values as design tools export them, where a literal reading gives CSS that a browser drops. */
class ExportedValuesTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dimension | {step}px | 6px
      dimension | {step}rem | 6rem
      dimension | {twice}% | 12%
      fontSizes | {step} / 4 * 1rem | 1.5rem
      fontSizes | 1rem * {step} | 6rem
      dimension | calc({step} * 1rem) | calc(6 * 1rem)
      dimension | calc(100% - {step} * 2) | calc(100% - 6px * 2)
      other | 700 {size}/{size} {face} | 700 2rem/2rem Lato
      other | {size}/1.5 {face}, serif | 2rem/1.5 Lato, serif
      other | {size}/2 solid red | 1rem solid red
      other | {size}/2 {size} | 1rem 2rem
      color | #fff; | #fff
      spacing | {step.value} | 6px
      """)
  void tokensStudio(String type, String value, String css) {
    Converted result =
        Converted.of(
            folder,
            """
        $dialect: tokens-studio
        step: {type: spacing, value: '6'}
        twice: {type: spacing, value: '{step} * 2'}
        size: {type: fontSizes, value: 2rem}
        face: {type: fontFamilies, value: Lato}
        it: {type: %s, value: '%s'}
        """
                .formatted(type, value));

    assertThat(result.clean()).contains("it: " + css);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "Condensed Bold, 700",
    "Extra Light Display, 200",
    "SemiBoldCondensed, 600",
    "Bold Ultra Condensed, 700",
    "75 Bold, 700",
    "Narrow Italic, 400"
  })
  void aStyleGivesItsWeightAndAWarning(String style, String weight) {
    Converted result = Converted.of(folder, "it: {type: fontWeights, value: " + style + "}");

    assertThat(result.properties()).containsEntry("it", weight);
    assertThat(result.messages()).contains("only the weight " + weight);
  }

  @Test
  void anObjectOfAnUnknownTypeGivesATokenForEachKey() {
    Converted result =
        Converted.of(folder, "{$dialect: tokens-studio, axes: {type: axes, value: {wght: '450'}}}");

    assertThat(result.properties()).containsEntry("axes-wght", "450");
    assertThat(result.messages()).contains("each member is a token");
  }

  @Test
  void penpotNamesMembersInThePlural() {
    assertThat(
            Converted.of(
                    folder,
                    """
        $dialect: tokens-studio
        title: {$type: typography, $value: {fontFamilies: [Lato], fontSizes: '28', fontWeights: '700', lineHeights: '1.2'}}
        """)
                .clean())
        .contains("title: 700 28px/1.2 Lato");
  }

  @Test
  void anInnerGroupTakesItsTypeThroughAChainOfExtensions() {
    assertThat(
            Converted.of(
                    folder,
                    """
        base: {weight: {$type: fontWeight, label: {$value: regular}}}
        middle: {$extends: '{base}'}
        bold: {$extends: '{middle}', weight: {label: {$value: semi-bold}}}
        """)
                .clean())
        .contains("bold-weight-label: 600");
  }

  @Test
  void aPointerToAValueIsNoPointerToAGroup() {
    assertThat(
            Converted.of(
                    folder,
                    """
        accent:
          $root: {$value: {colorSpace: srgb, components: [1, 0, 0]}}
          text: {$ref: '#/accent/$root/$value'}
        """)
                .clean())
        .containsExactly("accent: #ff0000", "accent-text: #ff0000");
  }

  @Test
  void aReferenceReachesIntoAValue() {
    assertThat(
            Converted.of(
                    folder,
                    """
        steps: {value: [2px, 6px]}
        line: {type: border, value: {width: 1px, style: solid, color: red}}
        it: {value: '{steps.1} {line.color};'}
        """,
                    "--references")
                .clean())
        .containsExactly("steps: 2px, 6px", "line: 1px solid red", "it: 6px red");
  }

  @Test
  void formsThatTeamsConfigureStyleDictionaryFor() {
    assertThat(
            Converted.of(
                    folder,
                    """
        on-light: {type: color, value: black}
        on-dark: {type: color, value: white}
        ink: {type: color, value: ['{on-light}', '{on-dark}']}
        well: {type: shadow, value: {x: 1, y: 2, color: red, type: innerShadow}}
        edge: {type: border, value: '{on-dark}'}
        """)
                .clean())
        .contains("ink: light-dark(black, white)", "well: inset 1px 2px red", "edge: white");
  }

  @Test
  void aShadowTypedAsAColourGetsAWarning() {
    Converted result = Converted.of(folder, "ring: {type: color, value: 0 0 0 2px red}");

    assertThat(result.properties()).containsEntry("ring", "0 0 0 2px red");
    assertThat(result.messages()).contains("looks like a shadow");
  }

  @Test
  void theDesignTokensPluginWritesPixelsAndDescribesGroups() {
    assertThat(
            Converted.of(
                    folder,
                    """
        title: {type: custom-fontStyle, value: {fontSize: 24, fontFamily: Lato, lineHeight: 32}}
        well: {type: custom-shadow, value: {shadowType: innerShadow, radius: 4, color: red, offsetX: 0, offsetY: 2}}
        blur: {description: null, extensions: {org.example.plugin: {styleId: 'S:1,'}}}
        """)
                .clean())
        .contains("title: 24px/32px Lato", "well: inset 0 2px 4px red")
        .noneMatch(it -> it.startsWith("blur"));
  }

  @ParameterizedTest(name = "{1}: {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      number | CORNER_RADIUS, GAP | 12 | 12px
      number | STROKE_FLOAT | 1.3300000429153442 | 1.33px
      number | LINE_HEIGHT | 24 | 24px
      number | OPACITY | 50 | 0.5
      number | FONT_WEIGHT | 700 | 700
      number | ALL_SCOPES | 12 | 12
      string | FONT_FAMILY | Exo 2 | "Exo 2"
      string | FONT_STYLE | Semi Bold | 600
      string | TEXT_CONTENT | "Don't {go}" | "Don't {go}"
      string | ALL_SCOPES | "Don't" | "Don't"
      string | ALL_SCOPES | ease-in | ease-in
      """)
  void figmaScopes(String type, String scopes, String value, String css) {
    String yaml =
        "it: {$type: %s, $value: %s, $extensions: {com.figma.scopes: [%s]}}"
            .formatted(type, value, scopes);

    assertThat(Converted.of(folder, yaml).clean()).containsExactly("it: " + css);
  }

  @ParameterizedTest(name = "{0}: exit {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Theo | 1 | {aliases: {red: '#f00'}, props: {ink: {value: '{!red}', type: color}}}
      Theo | 0 | {props: {ink: {value: red, type: color, category: text}}}
      Spectrum | 1 | {ink: {sets: {light: {value: '{gray}', uuid: a}}}}
      """)
  void aFormatThatIsNotReadIsNamed(String format, int exit, String yaml) {
    Converted result = Converted.of(folder, yaml);

    assertThat(result.exit()).isEqualTo(exit);
    assertThat(result.messages()).contains(format + "'s format").doesNotContain("unknown token");
  }
}
