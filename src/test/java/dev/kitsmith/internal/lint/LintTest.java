package dev.kitsmith.internal.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.kitsmith.KitOptions;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LintTest {
  @TempDir Path kit;

  @BeforeEach
  void writeKit() {
    write(
        "kitsmith.yaml",
        "{lint: {unused-token: off}, themes: {dark: {selector: '[data-theme=dark]'}}}",
        "tokens/all.yaml",
        """
        color: {brand: '#1a62d6', ink: '#111111', page: '#fff', line: '#cccccc', tan: tan}
        space: {l: 20px}
        font: {sets: {light: {15: {font-size: 15px}, 30: {font-size: 30px}}}}
        grid:
          gutter: 0
          breakpoints:
            small: {media: {max: 799px}, cols: 1..4, wrapper: 400px}
            large: {media: {min: 800px}, cols: 1..8, wrapper: 800px}
        """,
        "tokens/old.json",
        "{\"rule\": {\"$value\": \"{color.line}\", \"$deprecated\": \"use color.line\"}}",
        "tokens/themes/dark.yaml",
        "color: {page: '#222222', glow: '#fe0'}",
        "projects/news/tokens/own.yaml",
        "only: 1px",
        "projects/shop/tokens/own.yaml",
        "color: {brand: '#ffd000'}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.css  | a { color: var(--color-brnad) }                          | unknown-property | --color-brnad    | nothing defines --color-brnad
          a.scss | $n: brnad; a { top: calc(1px + var(--#{$n})) }           | unknown-property | top: calc(1px + var(--#{$n})) } | nothing defines --brnad
          a.css  | a { top: var(--only) }                                   | unknown-property | --only           | nothing defines --only (in shop)
          a.css  | a { color: var(--color-glow) }                           | unknown-property | --color-glow     | nothing defines --color-glow
          a.js   | node.style.top = 'var(--nowhere)';                       | unknown-property | --nowhere        | nothing defines --nowhere
          a.css  | a { color: var(--space-l) }                              | wrong-type       | --space-l        | --space-l is a length, which color does not take
          a.css  | a { margin: 0 var(--color-ink) }                         | wrong-type       | --color-ink      | --color-ink is a colour, which margin does not take
          a.css  | a { color: rgb(var(--color-ink) / 50%) }                 | wrong-type       | --color-ink      | --color-ink is a colour, which rgb() does not take
          a.scss | a { color: token('space.l'); }                           | wrong-type       | color: token('space.l') | this token is a length, which color does not take
          a.css  | a { border: 1px solid rgb(26 98 214) }                   | raw-color        | rgb(26 98 214)   | rgb(26 98 214) is the token color.brand
          a.css  | a { background: linear-gradient(#1b63d6, red) }          | raw-color        | #1b63d6          | #1b63d6 is nearly the token color.brand
          a.scss | $line: hsl(0, 0%, 80%);                                  | raw-color        | hsl(0, 0%, 80%)  | hsl(0, 0%, 80%) is the token color.line
          a.scss | a { color: rgba(#111, .5) }                              | raw-color        | #111             | #111 is the token color.ink
          a.css  | a { outline-color: White }                               | raw-color        | White            | White is the token color.page
          a.css  | a { cursor: url("data:,<a fill='%23111'/>") }            | raw-color        | %23111           | %23111 is the token color.ink
          a.css  | a { font: bold 1rem/20px serif }                         | off-scale        | 1rem             | no font set has the size 1rem
          a.scss | $s: 14px; a { font-size: $s; }                           | off-scale        | font-size: $s    | no font set has the size 14px
          a.css  | @media (800px <= width < 60em) { a { top: 0 } }          | off-scale        | 60em             | no breakpoint is at 60em
          a.scss | a { color: token('rule') }                               | deprecated-token | 'rule'           | rule is deprecated
          a.css  | a{color:var(--color-ink);background:var(--color-page)}   | low-contrast     | color:var(--color-ink) | this text has a contrast below 4.5:1 on its background (in the dark theme)
          a.css  | a{color:#eee;background:var(--color-brand)}              | low-contrast     | color:#eee       | this text has a contrast below 4.5:1 on its background (in shop)
          """)
  void aLineOfABlockIsFound(String file, String text, String code, String place, String message) {
    write("blocks/" + file, text);
    assertThat(lint())
        .extracting(Diagnostic::code, found -> found.span().text(), Diagnostic::message)
        .containsExactly(tuple(code, place, message));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a { color: var(--nowhere, red); --own: 1px; top: var(--own); left: var(--set); right: var(--level-3) }",
        "[data-theme='dark'] a { color: var(--color-glow); background: var(--color-page) }",
        "a { --space-l: red; color: var(--space-l); color: rgb(from var(--color-ink) r g b) }",
        "#ccc, .tan, a:hover { animation: tan 1s; font-family: Tan; content: '#111'; mask: linear-gradient(#111, red) }",
        "$map: (tan: 1); a { color: var(--color-ink, #111); background: rgba(17, 17, 17, .5) } // #111",
        "html { font-size: 10px } a { font-size: 1.1em; font: 1.875rem/1 serif } .a__icon { font-size: 7px }",
        "a { font-size: token('space.l'); @include screen(small) { top: 0 } } @media (max-width: 49.99em) and (min-height: 1px) { a { top: 0 } }",
        "a:disabled { color: #999; background: #aaa } b { @include font-set(light, 30); color: #888; background: #fafafa }",
        "// kitsmith-ignore off-scale, raw-color\na { color: #111; font-size: 1px }\n/* kitsmith-ignore */\na { top: var(--no) }"
      })
  void soundStylesAreLeftAlone(String scss) {
    write(
        "blocks/a.scss",
        scss,
        "blocks/a.js",
        "style.setProperty('--set', 1); style.setProperty(`--level-${n}`, 1);");
    assertThat(lint()).isEmpty();
  }

  @Test
  void aRawColourSaysWhereItsTokenDiffers() {
    write("blocks/a.css", "a { color: #1a62d6 }");
    assertThat(Cli.run(kit, "lint").ok().err())
        .contains(
            "[raw-color]", "it is another colour in shop, which this literal does not follow");
  }

  @Test
  void templatesAreCheckedForClassesAndForTheirOwnStyles() {
    write(
        "blocks/button/button_primary.css",
        ".button_primary, .font_own { top: 0 }",
        "pages/a.html",
        """
        <p class="font_light_16 font_light_15 font_own grid__col_small_99 button_primry button_js other_thing">
        <p class="font_light_16" style="color: #111"><style>p { font-size: 16px }</style>
        """,
        "site/a.jsx",
        "const font_size = 1, name = `font_light_${size}`; <b className='grid__col_large_9'/>");
    assertThat(Kitsmith.lint(KitOptions.of(kit), List.of(kit.resolve("site"))).diagnostics())
        .extracting(found -> found.span().line() + " " + found.span().text())
        .containsExactly(
            "1 font_light_16",
            "1 grid__col_small_99",
            "1 button_primry",
            "2 font_light_16",
            "2 #111",
            "2 16px",
            "1 grid__col_large_9");
  }

  @Test
  void tokensThatNothingReachesAndOverridesThatChangeNothingAreFound() {
    write(
        "kitsmith.yaml", "content: site",
        "tokens/more.yaml",
            "{edge: '1px solid {color.line}', computed: 1, step: {one: 1, two: 2}, follows: '{color.page}'}",
        "tokens/themes/dark.yaml", "color: {page: '#222222', ink: '#111'}",
        "projects/shop/tokens/own.yaml", "{color: {brand: '#1A62D6'}, follows: '#fff'}",
        "blocks/unselected.scss",
            "a { border: token('edge'); order: token('comp' + uted); color: token-var('color.brand') }",
        "site/a.js", "`var(--step-${n})`, '--color-ink', 'var(--follows)'");
    assertThat(lint())
        .extracting(Diagnostic::message)
        .containsExactlyInAnyOrder(
            "nothing uses color.tan",
            "nothing uses space.l",
            "nothing uses only",
            "this override of color.brand changes nothing",
            "this override of color.ink changes nothing");
  }

  @Test
  void fixesKeepEveryValueAndEveryOtherByte() throws IOException {
    String css =
        "\uFEFFa{color:%s;\r\n\tborder:1px solid #1a62d6;outline-color:#fff;fill:#121212;stroke:var(%s);--x:#111}  /* é */";
    String scss =
        "$c: #111;\na { color: %s; fill: rgba(%s, .5); content: '#{#111}'; stroke: token(%s) }";
    Files.createDirectories(kit.resolve("blocks"));
    Files.writeString(
        kit.resolve("blocks/a.css"),
        css.formatted("rgb(17 17 17)", "--rule"),
        StandardCharsets.UTF_16LE);
    write(
        "blocks/b.scss",
        scss.formatted("#111", "#ccc", "'rule'"),
        "site/c.scss",
        "a { color: #111; fill: darken(#111, 1%) }");

    Cli.run(kit, "lint", "--fix", "--also", "site").ok();
    assertThat(Files.readString(kit.resolve("blocks/a.css"), StandardCharsets.UTF_16LE))
        .isEqualTo(css.formatted("var(--color-ink)", "--color-line"));
    assertThat(Kits.read(kit, "blocks/b.scss"))
        .isEqualTo(scss.formatted("token('color.ink')", "token('color.line')", "'color.line'"));
    assertThat(Kits.read(kit, "site/c.scss"))
        .isEqualTo("a { color: var(--color-ink); fill: darken(#111, 1%) }");
    assertThat(Kitsmith.fix(KitOptions.of(kit), List.of()).changed()).isEmpty();
  }

  @Test
  void levelsDecideTheExitCodeAndNoFindingAppearsInABuild() {
    write("blocks/a.css", "a { color: #111 }");
    Cli.run(kit, "build", "--strict").ok();
    Cli.run(kit, "lint").ok();
    assertThat(Cli.run(kit, "lint", "--strict").exit()).isOne();

    write("kitsmith.yaml", "lint: {raw-color: error, unused-token: off}");
    Cli.Result json = Cli.run(kit, "lint", "--json");
    assertThat(json.exit()).isOne();
    assertThat(json.out())
        .contains(
            "\"ok\": false", "\"severity\": \"error\"", "\"code\": \"raw-color\"", "\"line\": 1");
    assertThat(Cli.run(kit, "lint", "--format", "sarif").out().replaceAll("\\s", ""))
        .contains(
            "\"version\":\"2.1.0\"",
            "\"ruleId\":\"raw-color\",\"level\":\"error\"",
            "{\"uri\":\"blocks/a.css\"},\"region\":{\"startLine\":1,\"startColumn\":12,\"endLine\":1,\"endColumn\":16}");
  }

  @Test
  void aPackageHasNoFindingsAndASiteFileThatDoesNotCompileIsStillRead() {
    write(
        "node_modules/p/index.css", ":root { --theirs: #111; top: var(--no) }",
        "blocks/a.css", "@import 'p'; a { color: var(--theirs) }",
        "site/a.scss", "@use '@/alias';\na { color: #111; top: var(--no) }");
    assertThat(Kitsmith.lint(KitOptions.of(kit), List.of(kit.resolve("site"))).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("not-compiled", "raw-color", "unknown-property");
  }

  @Test
  void aBrokenKitGetsItsErrorsAlone() {
    write("tokens/bad.yaml", "bad: '{nowhere}'", "blocks/a.css", "a { color: var(--bad) }");
    assertThat(lint()).extracting(Diagnostic::code).containsExactly("unknown-token");
  }

  @Test
  void theSampleKitAndTheStarterAreClean(@TempDir Path starter) {
    Cli.run(starter, "init").ok();
    Cli.run(starter, "lint", "--strict").ok();
    Cli.run(Path.of(""), "lint", "--strict").ok();
  }

  @Test
  void anyStylesheetOrTemplateGivesFindingsOrErrors() throws Exception {
    List<String> samples =
        List.of(
            "a { color: rgba(#111, .5); font: 12px/1 x; top: var(--a, token('rule')); @media (min-width: 1em) { b: url(\"data:%23111\") } }",
            "<p class='font_light_1' style='color: var(--space-l)'><style>@media (width < 1px) { p { color: #111; background: red } }</style>");
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    for (int i = 0; i < Integer.getInteger("fuzz.rounds", 150); i++) {
      for (String name : List.of("a.css", "a.scss", "a.sass", "a.html")) {
        StringBuilder text = new StringBuilder(samples.get(name.endsWith("html") ? 1 : 0));
        for (int edits = random.nextInt(4); edits >= 0; edits--) {
          int at = random.nextInt(text.length());
          text.replace(
              at,
              at + random.nextInt(9),
              String.valueOf("{}();:#'\"\\\n,@ ".charAt(random.nextInt(14))));
        }
        write("site/" + i + name, text.toString());
      }
    }
    assertThat(Kitsmith.lint(KitOptions.of(kit), List.of(kit.resolve("site"))).diagnostics())
        .extracting(Diagnostic::code)
        .contains("raw-color", "off-scale", "unknown-class", "not-compiled");
  }

  private void write(String... pathThenContent) {
    Kits.write(kit, pathThenContent);
  }

  private List<Diagnostic> lint() {
    return Kitsmith.lint(KitOptions.of(kit)).diagnostics();
  }
}
