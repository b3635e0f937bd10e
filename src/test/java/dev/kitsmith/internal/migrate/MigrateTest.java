package dev.kitsmith.internal.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrateTest {
  @TempDir Path kit;

  private Cli.Result migrate(String tokens, String css, String... flags) {
    Kits.write(kit, "src/a.yaml", tokens, "old.css", css);
    List<String> args =
        new ArrayList<>(List.of("migrate", "--tokens", "src", "--against", "old.css"));
    args.addAll(List.of(flags));
    return Cli.run(kit, args.toArray(String[]::new));
  }

  /** The settings on one line, without their comments. */
  private String settings() {
    return Kits.read(kit, "kitsmith.yaml")
        .replaceAll("(?m)^ *#.*", "")
        .replace("styles: []", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  private String built(String file) {
    Cli.run(kit, "build", "--minify", "--strict").ok();
    return Kits.read(kit, "out/default/" + file).strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {a: {b: 1px, c: red}}                   | :root{--a-b:1px;--a-c:red}                   |
          {a: {b: 1px, c: red}}                   | .t{--my-ui-a-b:1px;--my-ui-a-c:red}          | prefix: my-ui shape: selector: '.t'
          {bgColor: {onTop: red, low: blue}}      | :root{--bgColor-onTop:red;--bgColor-low:blue} | shape: names: case: as-typed
          {s: {2XL: 1px, m: 2px}}                 | :root{--s-2-xl:1px;--s-m:2px}                | shape: names: case: style-dictionary
          {a: {b: 1px, c: red}}                   | :root{--x--a--b:1px;--x--a--c:red}           | prefix: x shape: names: separator: '--'
          {core: {a: 1px, b: 2px}, color: {c: red, d: tan}} | :root{--a:1px;--b:2px;--clr-c:red;--clr-d:tan} | shape: names: replace: {core: '', color: clr}
          {a: {DEFAULT: 1px, x: 3px}, b: {DEFAULT: 2px, x: 4px}} | :root{--a:1px;--a-x:3px;--b:2px;--b-x:4px} | shape: names: omit: [DEFAULT]
          {a: {b: 1, c: 2, d: 3}, o: {e: 4, f: 5}} | :root{--x-a-b:1;--x-a-c:2;--x-a-d:3;--o-e:4;--o-f:5} | prefix: x shape: names: unprefixed: [o]
          {s: {a: 8, b: 16}, z: {a: 8, b: 9}}     | :root{--s-a:0.5rem;--s-b:1rem;--z-a:8;--z-b:9} | shape: units: - {bare: px, to: rem, root: 16, only: [s]}
          {s: {a: 5px, b: 20px}}                  | :root{--s-a:0.5rem;--s-b:2rem}               | shape: units: - {to: rem, root: 10}
          {raw: {a: red, b: tan}, x: '{raw.a}', y: '{x}'} | :root{--x:red;--y:var(--x)}          | css: {references: true} shape: except: [raw]
          {b: {$value: {width: 1px, style: solid}}} | :root{--b-width:1px;--b-style:solid}       | shape: composites: {border: members}
          """)
  void learnsTheSettingsThatGiveTheShippedCss(String tokens, String css, String learned) {
    assertThat(migrate(tokens, css).ok().out())
        .containsPattern("(\\d) of \\1 properties are the same");

    assertThat(settings()).isEqualTo("tokens: - src" + (learned == null ? "" : " " + learned));
    assertThat(built("styles.css")).isEqualTo(css);
  }

  @Test
  void aSmallRenamedGroupIsFoundAmongManyThatAreNotShipped() {
    StringBuilder tokens =
        new StringBuilder("color: {a: red, b: tan}\nspacing: {s: 1px, m: 2px}\n");
    for (int group = 0; group < 50; group++) {
      tokens.append("raw" + group + ": {s: 7px, m: 8px, l: 9px}\n");
    }

    migrate(tokens.toString(), ":root{--color-a:red;--color-b:tan;--space-s:1px;--space-m:2px}")
        .ok();

    assertThat(settings()).contains("replace: {spacing: space}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          '#fff'              | white                          | true
          '#063685'           | hsl(217 91.4% 27.3%)           | true
          '#00000080'         | rgba(0, 0, 0, .5)              | true
          0.50rem             | .5rem                          | true
          8px                 | calc(2 * 4px)                  | true
          0 1px 2px red       | 0px 1px 2px 0px #f00           | true
          200ms               | .2s                            | true
          '#fff'              | #fffffe                        | false
          '#00000080'         | #000                           | false
          1em                 | 1rem                           | false
          '"a"'               | a                              | false
          0 1px 2px red       | 0 1px 0 2px red                | false
          """)
  void onlyASpellingMayDiffer(String token, String shipped, boolean same) {
    assertThat(migrate("a: " + token, ":root { --a: " + shipped + " }").exit())
        .isEqualTo(same ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "src/one.json, src/two.json",
    "src/two.json, src/one.json",
    "src/themes/one.json, src/themes/two.json"
  })
  void filesSideBySideBecomeTheBaseAndATheme(String light, String dark) {
    Kits.write(
        kit,
        light,
        "{\"ink\": \"{p.a}\", \"page\": \"{p.b}\"}",
        dark,
        "{\"ink\": \"{p.b}\", \"page\": \"{p.a}\"}");

    migrate(
            "p: {a: '#000', b: '#fff'}",
            """
            :root { --ink: #000; --page: #fff }
            [data-theme=dark] { --ink: #fff; --page: #000 }
            @media (prefers-color-scheme: dark) { :root:not([data-theme]) { --ink: #fff; --page: #000 } }
            """)
        .ok();

    assertThat(built("styles.css")).isEqualTo(":root{--ink:#000;--page:#fff}");
    assertThat(built("theme.dark.css"))
        .startsWith("[data-theme=dark]{--ink:#fff;--page:#000}@media (prefers-color-scheme: dark)");
  }

  @Test
  void aColourWithoutItsHashIsAColourAsInStyleDictionary() {
    migrate(
            "{color: {a: {value: '0074c8'}, b: {value: '5e8741'}}}",
            ":root { --color-a: #0074c8; --color-b: #5e8741 }")
        .ok();

    assertThat(built("styles.css")).isEqualTo(":root{--color-a:#0074c8;--color-b:#5e8741}");
  }

  @Test
  void theContextThatIsShippedBecomesTheDefault() {
    migrate(
            """
            version: '2025.10'
            resolutionOrder:
              - type: modifier
                name: size
                default: s
                contexts: {s: [{gap: {$type: number, $value: 1}}], l: [{gap: {$type: number, $value: 2}}]}
            """,
            ":root { --gap: 2 } .small { --gap: 1 }")
        .ok();

    assertThat(built("styles.css")).isEqualTo(":root{--gap:2}");
    assertThat(built("theme.size-s.css")).isEqualTo(".small{--gap:1}");
  }

  @Test
  void eachDifferenceHasItsCauseAndNoValueIsCopied() {
    String css =
        ":root { --a: 1px; --b: 7px; --cD: 3px; --e: 4px; --f-g: 5px; --f-h: 6px } .x { --a: 9px }";

    Cli.Result result = migrate("{a: 1px, b: 2px, cD: 3px, fG: 5px, fH: 6px}", css, "--json");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out().replaceAll("[\\s\"]", ""))
        .contains(
            "total:7,same:3,different:4",
            "property:--b,shipped:7px,built:2px,cause:value,token:b",
            "property:--cD,shipped:3px,cause:renamed,token:cD",
            "property:--e,shipped:4px,cause:no-token",
            "property:--a,rule:.x,shipped:9px,built:1px,cause:no-theme");
    assertThat(settings()).isEqualTo("tokens: - src");
  }

  @Test
  void aThemeThatChangesMoreThanTheShippedOneDiffers() {
    Kits.write(kit, "src/z-dark.yaml", "{a: 3px, b: 4px, c: 9px}");

    Cli.Result result =
        migrate(
            "{a: 1px, b: 2px, c: 5px}",
            ":root { --a: 1px; --b: 2px; --c: 5px } .dark { --a: 3px; --b: 4px }");

    assertThat(result.out()).contains("--c under .dark", "5 of 6 properties are the same");
  }

  @Test
  void nothingIsOverwrittenAndOnlyTheSettingsAreWritten() {
    Kits.write(kit, "pages/index.html", "<link href=absent.css rel=stylesheet>");
    migrate("a: 1px", ":root { --a: 1px }").ok();
    Map<String, String> before = Kits.snapshot(kit);

    assertThat(migrate("a: 1px", ":root { --a: 1px }").err())
        .contains("migrate overwrites nothing");
    assertThat(Kits.snapshot(kit))
        .isEqualTo(before)
        .containsOnlyKeys("kitsmith.yaml", "old.css", "pages/index.html", "src/a.yaml");
    assertThat(settings()).endsWith("pages: []");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          config.json        | {"source": ["t/**/*.json"], "platforms": {"css": {"buildPath": "dist/", "files": [{"destination": "v.css"}]}}}
          sd.config.mjs      | for (;;); export default {source: [`t/*.json`, other()], platforms: {css: {buildPath: 'dist/', files: [{destination: 'v.css'}]}}}
          terrazzo.config.ts | export default defineConfig<A>({tokens: './t/a.json', outDir: './dist', plugins: [css({filename: 'v.css'})]})
          """)
  void theOldToolsSettingsNameTheFilesAndAreNotRun(String name, String config) {
    Kits.write(
        kit,
        name,
        config,
        "t/a.json",
        "{\"a\": {\"value\": 16}}",
        "dist/v.css",
        ":root { --x-a: 1rem }");

    assertThat(Cli.run(kit, "migrate").ok().out()).contains("read  " + name, "1 of 1 properties");
    assertThat(built("styles.css")).isEqualTo(":root{--x-a:1rem}");
  }

  @Test
  void withoutCssThePlainSettingsAreTakenOverWithAWarning() {
    Kits.write(
        kit,
        "config.json",
        "{\"source\": [\"t/*.json\"], \"platforms\": {\"css\": {\"prefix\": \"x\", \"options\": {\"outputReferences\": true}}}}",
        "t/a.json",
        "{\"a\": {\"value\": 1}, \"b\": {\"value\": \"{a}\"}}");

    assertThat(Cli.run(kit, "migrate").ok().err()).contains("no CSS to learn from");
    assertThat(built("styles.css")).isEqualTo(":root{--x-a:1;--x-b:var(--x-a)}");
  }

  @Test
  void withNothingToGoOnItSaysWhatToPass() {
    assertThat(Cli.run(kit, "migrate").err()).contains("--tokens PATH");
    assertThat(Kits.snapshot(kit)).isEmpty();
  }
}
