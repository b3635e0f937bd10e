package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people save or type it gives the clean file's result, or an error with the cause. */
class AsPeopleSaveTest {
  private static final Map<String, String> FILES =
      Map.of(
          "kitsmith.yaml",
          """
          # Café
          sprite:
            retina: 1.5
          themes:
            dark:
              selector: 'html [data-theme="dark"]'
          """,
          "tokens/plain.yaml",
          """
          цвет: 'tint({back}, 20%)'
          back: '#fff'
          base: 12px
          double: '{base} * 2'
          inset: 1px 2.5px
          """,
          "tokens/themes/dark.yaml",
          "back: '#000' # Café\n",
          "tokens/layout.yaml",
          """
          font: # Café
            sets:
              light:
                13: {font-size: 13px, line-height: 1.25}
          grid:
            gutter: 20px
            breakpoints:
              all: {cols: 2, wrapper: 940px}
          """,
          "tokens/dtcg.json",
          """
          {
            "ratio": {"$type": "number", "$value": 1.5, "$description": "Café"}
          }
          """,
          "icons/dot.svg",
          """
          <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
            <title>Café</title><circle cx="12" cy="12" r="4.5"/>
          </svg>
          """,
          "glyphs.lock.yaml",
          "# Café\nglyphs:\n  \"dot\": U+E005\n");

  @TempDir Path kit;

  @BeforeEach
  void writeCleanFiles() {
    FILES.forEach((file, text) -> Kits.write(kit, file, text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsMarksAndLineEndsChangeNothing(String encoding) throws IOException {
    String clean = styles();
    assertThat(clean).contains("--цвет: #ffffff;", "--ratio: 1.5;", ".font_light_13", "\\e005");
    for (String mark : List.of("", "\ufeff")) {
      for (String file : FILES.keySet()) {
        String text = mark + FILES.get(file).replace("\n", "\r\n");
        Files.write(kit.resolve(file), text.getBytes(Charset.forName(encoding)));
      }
      assertThat(styles()).isEqualTo(clean);
    }
  }

  @Test
  void aCodePageIsNamedInEveryKindOfFile() throws IOException {
    for (String file : FILES.keySet()) {
      writeCleanFiles();
      Files.write(
          kit.resolve(file), (FILES.get(file) + "é").getBytes(Charset.forName("windows-1252")));
      assertThat(compile().report())
          .contains("legacy code page", Path.of(file).getFileName() + ":");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tokens/plain.yaml  | 12px      | 12PX            | --double: 24px;
      tokens/plain.yaml  | `#fff`    | `#FFF`          | --цвет: #ffffff;
      tokens/plain.yaml  | tint      | TINT            | --цвет: #ffffff;
      tokens/plain.yaml  | 1px 2.5px | 1px\u00a02.5px  | --inset: 1px 2.5px;
      tokens/plain.yaml  | 1px 2.5px | 1px\t2.5px      | --inset: 1px 2.5px;
      tokens/plain.yaml  | 1px 2.5px | translate(0,5px) | --inset: translate(0,5px);
      tokens/plain.yaml  | 1px 2.5px | 2 in 1          | --inset: 2 in 1;
      tokens/layout.yaml | 20px      | 20PX            | 10px;
      tokens/dtcg.json   | `  "ratio`| `\t"ratio`      | --ratio: 1.5;
      kitsmith.yaml      | "dark"    | "“dark”"        | --back: #fff;
      """)
  void whatCanOnlyMeanOneThingIsRead(String file, String clean, String typed, String expected) {
    retype(file, clean, typed);
    assertThat(styles()).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tokens/plain.yaml  | '#fff'    | `#FFF`            | is a comment to YAML
      tokens/plain.yaml  | '#fff'    | ‘#fff’            | curly quotes
      tokens/plain.yaml  | 'tint({back}, 20%)' | ‘tint({back}, 20%)’ | curly quotes
      tokens/plain.yaml  | 2.5px     | 2,5px             | decimal comma
      tokens/plain.yaml  | 2.5px     | calc(2,5px + 1em) | decimal comma
      tokens/plain.yaml  | 2.5px     | 2.5 px            | write 2.5px
      tokens/plain.yaml  | 2.5px     | 2.5\u00a0PX       | write 2.5PX
      tokens/plain.yaml  | 2.5px     | 2.5px\u200b       | invisible character
      tokens/plain.yaml  | inset     | `\u3000inset`     | non-breaking space
      tokens/plain.yaml  | inset: 1  | inset:\u00a01     | non-breaking
      tokens/plain.yaml  | inset: 1  | inset:\t1         | replace this tab
      tokens/layout.yaml | `  gutter`| `\tgutter`        | spaces, not tabs
      tokens/layout.yaml | `  gutter`| `\u00a0 gutter`   | non-breaking space
      tokens/layout.yaml | 1.25      | 1,25              | decimal comma
      tokens/dtcg.json   | 1.5       | 1,5               | decimal comma
      tokens/dtcg.json   | "number"  | “number”          | curly quotes
      kitsmith.yaml      | 1.5       | 1,5               | decimal comma
      kitsmith.yaml      | 1.5       | `1.5\u00a0`       | non-breaking
      kitsmith.yaml      | "dark"    | “dark”            | curly quotes
      kitsmith.yaml      | html [    | html\u00a0[       | non-breaking
      icons/dot.svg      | 4.5       | 4,5               | r="4,5" is not a length
      icons/dot.svg      | " r=      | "\u00a0r=         | non-breaking
      glyphs.lock.yaml   | "dot"     | “dot”             | curly quotes
      """)
  void anythingElseIsNamedAtItsLine(String file, String clean, String typed, String cause) {
    retype(file, clean, typed);
    long line = FILES.get(file).substring(0, FILES.get(file).indexOf(clean) + 1).lines().count();
    assertThat(compile().report()).contains(cause, Path.of(file).getFileName() + ":" + line + ":");
  }

  @Test
  void aPastedCodeFenceIsNamed() {
    retype("kitsmith.yaml", "# Café", "```yaml");
    assertThat(compile().report()).contains("code fence");
  }

  private void retype(String file, String clean, String typed) {
    assertThat(FILES.get(file)).contains(clean);
    Kits.write(kit, file, FILES.get(file).replace(clean, typed));
  }

  private String styles() {
    KitResult result = compile();
    assertThat(result.report()).isEmpty();
    return result.text("default/styles.css");
  }

  private KitResult compile() {
    return Kitsmith.compile(KitOptions.of(kit));
  }
}
