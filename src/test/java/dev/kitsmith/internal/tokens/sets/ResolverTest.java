package dev.kitsmith.internal.tokens.sets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolverTest {
  private static final String THEMED =
      """
      version: '2025.10'
      sets:
        base: {sources: [{$ref: base.json}]}
      modifiers:
        theme:
          default: light
          contexts: {light: [{$ref: themes/light.json}], dark: [{$ref: themes/dark.json}]}
        size:
          default: small
          contexts: {small: [], large: [{gap: {$value: 8px}}]}
      resolutionOrder:
        - $ref: '#/sets/base'
        - $ref: '#/modifiers/theme'
        - $ref: '#/modifiers/size'
        - {type: set, name: last, sources: [{fixed: {$value: 3px}}]}
      """;

  @TempDir Path root;

  private void writeThemed() {
    Kits.write(
        root,
        "tokens/kit.resolver.yaml",
        THEMED,
        "tokens/base.json",
        """
        {"gap": {"$value": "4px"}, "link": {"$value": "{ink}"}, "texts": {"$value": 1}}""",
        "tokens/themes/light.json",
        """
        {"ink": {"$value": "#000"}, "paper": {"$value": "#fff"}, "text": {"$value": 1}}""",
        "tokens/themes/dark.json",
        """
        {"ink": {"$value": "#eee"}, "paper": {"$value": "#111"}, "fixed": {"$value": "9px"}}""");
  }

  private Cli.Result tokens(String resolver) {
    Kits.write(root, "a.resolver.yaml", "version: '2025.10'\n" + resolver);
    return Cli.run(root, "tokens", "a.resolver.yaml", "--minify");
  }

  @Test
  void anInputPicksAContextInAnyLetterCase() {
    writeThemed();
    Cli.Result result = Cli.run(root, "tokens", "tokens", "--input", "THEME=Dark").ok();
    assertThat(result.out()).contains("--link: #eee;", "--gap: 4px;", "--fixed: 3px;");
    assertThat(result.out()).doesNotContain("--text:");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void wrongInputsGetSuggestions() {
    writeThemed();
    Cli.Result result =
        Cli.run(root, "tokens", "tokens", "--input", "thme=dark", "--input", "size=lage");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("did you mean theme?", "did you mean large?");
    assertThat(Cli.run(root, "tokens", "tokens", "--input", "dark").exit()).isEqualTo(2);
  }

  @Test
  void eachOtherContextIsAThemeUnderLaterSetsAndTheProject() {
    writeThemed();
    Kits.write(
        root,
        "kitsmith.yaml",
        "themes: {theme-dark: {selector: .night}}",
        "projects/shop/tokens/own.yaml",
        "paper: ivory");
    Cli.run(root, "build", "--minify", "--strict").ok();
    assertThat(Kits.snapshot(root.resolve("out/shop")).keySet())
        .filteredOn(name -> name.startsWith("theme."))
        .containsExactly("theme.size-large.css", "theme.theme-dark.css");
    assertThat(Kits.read(root, "out/shop/styles.css")).contains("--link:#000", "--paper:ivory");
    assertThat(Kits.read(root, "out/shop/theme.theme-dark.css").strip())
        .isEqualTo(".night{--link:#eee;--ink:#eee}");
    assertThat(Kits.read(root, "out/shop/theme.size-large.css").strip())
        .isEqualTo(":root{--gap:8px}");
  }

  @Test
  void aFileThatTheResolverLoadsIsNotASeparateTheme() {
    writeThemed();
    Kits.write(root, "kitsmith.yaml", "themes: {dark: {selector: .night}}");
    assertThat(Cli.run(root, "build").ok().err()).contains("no project has a theme 'dark'");
  }

  @Test
  void aContextNameCannotLeaveTheOutputFolder() {
    Kits.write(
        root,
        "tokens/resolver.yaml",
        """
        version: '2025.10'
        resolutionOrder:
          - {type: modifier, name: m, contexts: {a: [{x: 1}], /../../b c: [{x: 2}]}}
        """);
    assertThat(Cli.run(root, "build").ok().err()).contains("'m' has no default, so 'a' is taken");
    assertThat(Kits.read(root, "out/default/theme.m-b-c.css")).contains("--x: 2;");
  }

  @Test
  void laterSourcesTakeEarlierGroupTypesAndPointersSeeTheMerge() {
    Cli.Result result =
        tokens(
            """
            resolutionOrder:
              - type: set
                name: all
                sources:
                  - weight: {$type: fontWeight, a: {$value: bold}}
                    gap: {$type: dimension, $value: {value: 1, unit: px}}
                    count: {$type: number, $value: {$ref: '#/gap/$value/value'}}
                  - weight: {b: {$value: semi-bold}}
                    gap: {$type: dimension, $value: {value: 2, unit: px}}
            """);
    assertThat(result.ok().out()).contains("--weight-a:700", "--weight-b:600", "--count:2");
  }

  @Test
  void keysBesideAReferenceReplaceShallowly() {
    Kits.write(root, "parts.yaml", "one: {a: {x: {$value: 1}, y: {$value: 2}}, b: {$value: 3}}");
    Cli.Result result =
        tokens(
            """
            $defs: {'a/b': {c: {$value: 5}}, unused: {$ref: nowhere.json}}
            sets:
              s: {sources: [{$ref: 'parts.yaml#one', a: {x: {$value: 4}}}, {$ref: '#/$defs/a~1b'}]}
            resolutionOrder: [{type: set, name: s, sources: [{$ref: '#/sets/s'}]}]
            """);
    assertThat(result.ok().out().strip()).isEqualTo(":root{--a-x:4;--b:3;--c:5}");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void setsOfSetsDoNotMultiply() {
    StringBuilder sets = new StringBuilder("sets:\n  s0: {sources: [{a: 1}]}\n");
    for (int i = 1; i <= 60; i++) {
      String lower = "{$ref: '#/sets/s" + (i - 1) + "'}";
      sets.append("  s" + i + ": {sources: [" + lower + ", " + lower + "]}\n");
    }
    assertThat(tokens(sets + "resolutionOrder: [{$ref: '#/sets/s60'}]").ok().out())
        .contains("--a:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {type: modifier, name: m, contexts: {}}                     | has no contexts
          {type: modifier, name: m, default: c, contexts: {a: []}}    | unknown context 'c'
          {name: s, sources: []}                                      | 'type' is missing
          {type: set, sources: []}                                    | 'name' is missing
          {type: set, name: s}                                        | 'sources' is missing
          {type: set, name: s, sources: {a: 1}}                       | expected a list
          {type: set, name: s, sources: [a.json]}                     | or a reference such as
          {type: set, name: s, sources: [], $extensions: 1}           | expected a map
          {$ref: '#/sets/s'}, {type: set, name: s, sources: []}       | the name 's' twice
          {$ref: '#/sets/s', sources: [{$ref: '#/modifiers/m'}]}      | only resolutionOrder may
          {$ref: '#/resolutionOrder/0'}                               | nothing may refer into
          {$ref: '#/$defs/loop'}                                      | reference cycle
          {$ref: '#/$defs/self'}                                      | reference cycle
          {$ref: '#/set/s'}                                           | did you mean sets?
          {$ref: '#/sets/s', sources: [{$ref: gone.json}]}            | there is no file gone.json
          {$ref: '#/sets/s', sources: [{$ref: 'https://a.invalid/'}]} | only a path relative
          """)
  void refuses(String order, String message) {
    Cli.Result result =
        tokens(
            """
            sets: {s: {sources: []}}
            modifiers: {m: {contexts: {a: [], b: []}}}
            $defs:
              loop: {sources: [{$ref: '#/$defs/loop'}]}
              self: {$ref: '#/$defs/self'}
            """
                + ("resolutionOrder: [" + order + "]"));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(message, "a.resolver.yaml:");
  }

  @Test
  void anOldSpellingAndAnAndroidUnitDoNotStopTheBuild() {
    Cli.Result result =
        tokens(
            """
        resolutionOrder:
          - type: set
            name: all
            sources:
              - lineWidth: {$value: '{line-width}'}
                line-width: {$type: dimension, $value: {value: 2, unit: dp}}
        """);
    assertThat(result.ok().out().strip()).isEqualTo(":root{--line-width:2dp}");
    assertThat(result.err()).contains("dp is Android's unit");
  }
}
