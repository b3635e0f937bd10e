package dev.kitsmith.internal.tokens.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyleDictionaryTest {
  @TempDir Path folder;

  @Test
  void readsChildrenReferencesAndMetadata() {
    String file =
        """
        red:
          value: '#f00'
          comment: Danger
          themeable: true
          attributes: {category: color}
          dark: {value: '{red.value}'}
        --line: {value: '1px solid {red.dark}'}
        slider: {value: {value: 4px}}
        thumb: {value: '{slider.value}'}
        """;
    assertThat(Converted.of(folder, file).clean())
        .containsExactly(
            "red: #f00",
            "red-dark: #f00",
            "line: 1px solid #f00",
            "slider-value: 4px",
            "thumb: 4px");
  }

  @Test
  void readsObjectsAndTexts() {
    String file =
        """
        box: {value: {width: 1px, height: 2px}}
        tall: {value: '{box.value.height}'}
        edge: {value: {width: 1px, style: solid, color: red}}
        blue: {value: {h: 240, s: 100, l: 0.5}}
        label: {type: content, value: "It's {tall}"}
        logo: {type: asset, value: a b.png}
        """;
    assertThat(Converted.of(folder, file).clean())
        .containsExactly(
            "box-width: 1px",
            "box-height: 2px",
            "tall: 2px",
            "edge: 1px solid red",
            "blue: hsl(240 100% 50%)",
            "label: \"It's 2px\"",
            "logo: url(\"a b.png\")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          color({red.value} a(30%))           | rgba(255, 0, 0, 0.3)
          color({red.value} a(30%) })         | rgba(255, 0, 0, 0.3)
          color({red} l(+10%) h(-120))        | #3333ff
          color-mod({red} s(0%) l(20%))       | #333333
          color(color({red} b(20%)) a(* 50%)) | rgba(204, 0, 0, 0.5)
          """)
  void computesColorMod(String value, String expected) {
    String file = "red: {value: '#f00'}\nx: {value: '" + value + "'}";
    assertThat(Converted.of(folder, file).properties()).containsEntry("x", expected);
  }

  @Test
  void reportsEachUnusableTokenAtItsLine() {
    Converted css = Converted.of(folder, "a: {value: }\nb: {value: 'color(red contrast(5%))'}");
    assertThat(css.exit()).isOne();
    assertThat(css.messages()).contains("t.yaml:1", "a has no value", "t.yaml:2", "contrast(5%)");
  }
}
