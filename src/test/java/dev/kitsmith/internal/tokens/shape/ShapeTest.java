package dev.kitsmith.internal.tokens.shape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTest {
  @TempDir Path kit;

  private String css(String tokens, String shape, String... flags) {
    Kits.write(kit, "t.yaml", tokens);
    List<String> args = new ArrayList<>(List.of("tokens", "t.yaml", "--shape", shape));
    args.addAll(List.of(flags));
    return Cli.run(kit, args.toArray(String[]::new))
        .ok()
        .out()
        .replaceAll("^:root \\{|}\\s*$", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {a: {b: 1, bc: 2}, c: {b: 3}}            | {only: a.b}                          | --a-b: 1;
          {a: {b: 1, bc: 2}, c: {d: {b: 3}}}       | {only: '**.b'}                       | --a-b: 1; --c-d-b: 3;
          {a: {b: 1, bc: 2}, c: {b: 3}}            | {only: '*.b*', except: c}            | --a-b: 1; --a-bc: 2;
          {a: red, b: {c: blue, d: 1px}}           | {except: {path: b, type: color}}     | --a: red; --b-d: 1px;
          {bgColor: {2XL: 1}, s: {3xs: 2}}         | {names: style-dictionary}            | --bg-color-2-xl: 1; --s-3xs: 2;
          {bgColor: {2XL: 1}, s: {3xs: 2}}         | {names: lodash}                      | --bg-color-2-xl: 1; --s-3-xs: 2;
          {bgColor: {2XL: 1, a b: 2, '1/2': 3}}    | {names: as-typed}                    | --bgColor-2XL: 1; --bgColor-a-b: 2; --bgColor-1\\/2: 3;
          {a: {b: {c: 1}, d: 2}, e: {'@': 3}}      | {names: {replace: {a: '', a.b: x}, omit: '@', separator: '__'}} | --x__c: 1; --d: 2; --e: 3;
          {a: 8, b: 8 16, c: 1 solid, d: 0}        | {units: {bare: px}}                  | --a: 8px; --b: 8px 16px; --c: 1 solid; --d: 0px;
          {a: 8, b: 'calc(4px + 1em)', c: '"8px"'} | {units: {bare: px, to: rem}}         | --a: 0.5rem; --b: calc(0.25rem + 1em); --c: "8px";
          {a: 1.5rem, b: 5px}                      | {units: {to: px, root: 10px}}        | --a: 15px; --b: 5px;
          {b: '{a}', c: '{a} * 2', d: '{a}em', a: 8} | {units: {bare: px, only: a}}       | --b: 8px; --c: 16px; --d: 8em; --a: 8px;
          {w: {$type: fontWeight, $value: 400}}    | {units: {bare: px}}                  | --w: 400;
          {t: {$value: {fontSize: 24px, fontFamily: a}}} | {units: {to: rem, only: '**.fontSize'}} | --t: 1.5rem a; --t-font-size: 1.5rem; --t-font-family: a;
          {t: {$value: {fontSize: 24px, fontFamily: a}}} | {composites: shorthand}        | --t: 24px a;
          {t: {$value: {fontSize: 24px, fontFamily: a}}} | {composites: members}          | --t-font-size: 24px; --t-font-family: a;
          {c: {$value: '{b}'}, b: {$value: {width: 1px, style: solid}}} | {composites: members} | --c-width: 1px; --c-style: solid; --b-width: 1px; --b-style: solid;
          {s: {$type: shadow, $value: [{blur: 1px}, {blur: 2px}]}} | {composites: {shadow: both}} | --s: 0 0 1px, 0 0 2px; --s-1-blur: 1px; --s-2-blur: 2px;
          """)
  void shapesTheProperties(String tokens, String shape, String expected) {
    assertThat(css(tokens, shape)).isEqualTo(expected);
  }

  @Test
  void referencesStayUnlessTheirTargetIsLeftOutOrIsNotConverted() {
    String tokens =
        "{base: {ink: red}, w: 2px, n: {v: 8px}, text: '{base.ink}', line: '16px solid {text}', a: '{w}', b: '{n.v}'}";

    assertThat(
            css(
                tokens,
                "{except: base, units: {to: rem, except: n}, names: {replace: {text: fg}}}",
                "--references"))
        .isEqualTo(
            "--w: 0.125rem; --n-v: 8px; --fg: red; --line: 1rem solid var(--fg); --a: var(--w); --b: 0.5rem;");
  }

  @Test
  void dtcgLeavesOutWhatIsFilteredAndKeepsItsComposites() {
    Kits.write(
        kit,
        "t.yaml",
        "{raw: {$value: red}, b: {$value: {width: 8px, style: solid, color: '{raw}'}}}");
    Cli.run(
            kit,
            "tokens",
            "t.yaml",
            "--format",
            "dtcg",
            "--output",
            "d.json",
            "--shape",
            "{except: raw, composites: members, units: {to: rem}}")
        .ok();

    assertThat(Cli.run(kit, "tokens", "d.json", "--minify").ok().out().strip())
        .isEqualTo(":root{--b:0.5rem solid red}");
  }

  @Test
  void aKitsShapeReachesThemesSassAndExportsAndAnExportMayHaveItsOwn() {
    Kits.write(
        kit,
        "kitsmith.yaml",
        """
        prefix: ui
        shape: {selector: .ui, units: {to: rem}, names: {replace: {core: ''}}, except: core.raw}
        themes: {wide: {media: '(min-width: 60em)'}}
        exports: [scss, {format: json, shape: {units: [], except: []}}]
        """,
        "tokens/a.yaml",
        "core: {raw: 8px, gap: '{core.raw}'}",
        "tokens/themes/wide.yaml",
        "core: {raw: 32px}",
        "blocks/b.scss",
        ".b { top: token('core.gap') * 2 }");

    Cli.run(kit, "build", "--minify").ok();

    Path out = kit.resolve("out/default");
    assertThat(Kits.read(out, "styles.css").strip()).isEqualTo(".ui{--ui-gap:0.5rem}.b{top:1rem}");
    assertThat(Kits.read(out, "theme.wide.css")).contains("{.ui{--ui-gap:2rem}}");
    assertThat(Kits.read(out, "_tokens.scss")).contains("$ui-gap: 0.5rem").doesNotContain("raw");
    assertThat(Kits.read(out, "tokens.json")).contains("\"core.raw\": \"8px\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {units: {bare: xp}}          | expected a unit such as px
          {units: {only: a}}           | needs 'bare' or 'to'
          {units: {to: rem, root: 0}}  | expected a font size
          {only: {type: colour}}       | did you mean color?
          {names: {separator: ';'}}    | hyphens or underscores
          {selector: 'a { b'}          | cannot be written as CSS
          {only: colr}                 | colr matches no token
          {names: {replace: {colr: a}}} | colr matches no token
          """)
  void aMistakeIsReportedAtItsLine(String shape, String message) {
    Kits.write(kit, "kitsmith.yaml", "\nshape: " + shape, "tokens/a.yaml", "color: {a: red}");

    assertThat(Cli.run(kit, "build").err()).contains(message, "kitsmith.yaml:2:");
  }
}
