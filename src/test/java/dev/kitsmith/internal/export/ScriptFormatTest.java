package dev.kitsmith.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptFormatTest {
  @TempDir Path kit;

  private Cli.Result build(String exports, String script) {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "prefix: ui\nexports: " + exports,
        "tokens/color.json",
        "{color: {brand: {$value: '#c00', $description: 'The \"brand\"'}, onPage: {$value: '{color.brand}'}}}",
        "tokens/text.yaml",
        "case: uppercase",
        "tokens/themes/dark.yaml",
        "color: {brand: '#f66'}",
        "formats/own.js",
        script);
    return Cli.run(kit, "build");
  }

  @Test
  void theScriptGetsWhatItsTypesDeclare() {
    build(
            "[{format: script, path: formats/own.js, file: a/all.txt}, {format: script, path: formats/own.js, file: b.txt}]",
            "export default async (tokens, context) => [...tokens, context].map(t => JSON.stringify(t)).join('\\n')")
        .ok();

    String text = Kits.read(kit, "out/default/a/all.txt");
    assertThat(text)
        .isEqualTo(
            """
            {"path":["color","brand"],"name":"ui-color-brand","type":"color","value":"#c00","references":[],"description":"The \\"brand\\"","themes":{"dark":"#f66"}}
            {"path":["color","onPage"],"name":"ui-color-on-page","type":"color","value":"#c00","references":["color.brand"],"description":"","themes":{"dark":"#f66"}}
            {"path":["case"],"name":"ui-case","type":null,"value":"uppercase","references":[],"description":"","themes":{"dark":"uppercase"}}
            {"themes":["dark"],"file":"a/all.txt"}""");
    assertThat(Kits.read(kit, "out/default/b.txt")).endsWith("\"b.txt\"}");
    assertThat(found("(?m)^  (\\w+):", Kits.read(Path.of("src/dist/types"), "format.d.ts")))
        .containsExactlyInAnyOrderElementsOf(found("\"(?!dark)(\\w+)\":", text));
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void theExampleOfTheManualWorks() {
    String manual = Kits.read(Path.of("docs"), "scripts.md");
    int start = manual.indexOf("// formats/ios.js");

    build(
            "{format: script, path: formats/own.js, file: Colors.plist}",
            manual.substring(start, manual.indexOf("```", start)))
        .ok();

    assertThat(Kits.read(kit, "out/default/Colors.plist"))
        .contains("<key>ui-color-on-page</key><string>#c00</string>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          formats/own.js | a.txt         | export default {}              | must be a function
          formats/own.js | a.txt         | export default t => t          | returned an array
          formats/own.js | a.txt         | export default t => {}         | returned undefined
          formats/own.js | a.txt         | module.exports = t => t.a.b    | own.js:1:1
          formats/two.js | a.txt         | 1                              | there is no file formats/two.js
          formats/own.js | ../a.txt      | 1                              | inside the project's output
          formats/own.js | /a.txt        | 1                              | inside the project's output
          formats/own.js | styles.css    | export default () => ''        | styles.css
          formats/own.js | manifest.json | export default () => ''        | manifest.json
          """)
  void aMistakeIsAnErrorAndNothingIsWritten(
      String path, String file, String script, String message) {
    Cli.Result result = build("{format: script, path: " + path + ", file: " + file + "}", script);

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(message);
    assertThat(kit.resolve("out")).doesNotExist();
  }
}
