package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entry stylesheets, addresses, modules, imports and packages, through the command line. */
class StylesheetsTest {
  @TempDir Path kit;

  @Test
  void entriesStandBetweenTheGeneratedRulesAndTheBlocksOfEveryBundle() {
    write(
        "kitsmith.yaml", "{styles: [scss/main.scss, css], content: site.html}",
        "site.html", "<p class='b font_t_1'>",
        "pages/home.html", "<p>",
        "tokens/a.yaml",
            "{gap: 1px, font: {sets: {t: {1: {font-weight: 300}}, }, variants: {windows: [{use: {font-weight: 400}}]}}}",
        "scss/main.scss", "p { top: token('gap'); @include font-set(t, 1) }",
        "css/base.css", "i { top: 0 }",
        "css/_partial.css", "u { top: 0 }",
        "blocks/b.css", ".b { top: 0 }");

    assertThat(css())
        .isEqualTo(
            ":root{--gap:1px}.font_t_1{font-weight:300}p{top:1px;font-weight:300}i{top:0}.b{top:0}");
    assertThat(Kits.read(kit, "out/default/home.windows.css"))
        .isEqualTo(":root{--gap:1px}p{top:1px;font-weight:400}i{top:0}");
  }

  @Test
  void aLaterLayerAddsEntriesAndReplacesThoseOfTheSamePath() {
    write(
        "kitsmith.yaml",
        "styles: [a.css, b.css, c.css]",
        "a.css",
        "a{top:0}",
        "b.css",
        "b{top:0}",
        "c.css",
        "c{top:0}",
        "projects/default/kitsmith.yaml",
        "styles: [d.css, b.css]",
        "projects/default/a.css",
        "a{top:1px}",
        "projects/default/b.css",
        "b{top:1px}",
        "projects/default/d.css",
        "d{top:0}");
    assertThat(css()).isEqualTo("a{top:1px}b{top:1px}c{top:0}d{top:0}");
  }

  @ParameterizedTest
  @CsvSource({
    "scss/main.scss,",
    "web/look/site.sass,",
    "site.css,",
    "src/styles/main.scss, blocks/b.css"
  })
  void stylesheetsThatNothingBuildsAreNamedUntilTheSettingIsGiven(String file, String block) {
    write(
        "tokens/a.yaml", "gap: 1px", file, "", block == null ? "node_modules/x/a.css" : block, "");
    assertThat(Cli.run(kit, "build", "--out", "first").ok().err())
        .contains("add styles: [" + file + "]");

    Cli.run(kit, "build").ok();
    write("kitsmith.yaml", "styles: []");
    Cli.run(kit, "build", "--strict").ok();
  }

  @Test
  void neitherEarlierOutputNorAnImportedFileIsCalledUnbuilt() {
    write("tokens/a.yaml", "gap: 1px");
    Cli.run(kit, "build", "--out", "css").ok();
    Cli.run(kit, "build", "--strict").ok();

    write(
        "blocks/b/b.scss",
        "@use 'colors'; @use '../../scss/shared';",
        "blocks/b/colors.scss",
        "",
        "scss/shared.scss",
        "");
    Cli.run(kit, "build", "--strict").ok();
    write("blocks/b/other.scss", "");
    assertThat(Cli.run(kit, "build").err()).contains("other does not belong in the folder of b");
  }

  @Test
  void anAddressIsSoughtInOrder() {
    List<String> folders = List.of("mixins", "values", "scss", "public");
    write(
        "kitsmith.yaml", "{styles: scss/main.scss, assets: public}",
        "scss/main.scss", "@use '../mixins/m'; @use '../values/v'; a { @include m.image(v.$file) }",
        "mixins/_m.scss", "@mixin image($file) { background: url($file) }",
        "values/_v.scss", "$file: 'x.txt';");
    for (int i = folders.size() - 1; i >= 0; i--) {
      write(folders.get(i) + "/x.txt", folders.get(i));
      assertThat(assets()).containsExactly(folders.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a { b: url(x.txt) }                                   | @use 'one/p' as a; @use 'two/p' as b;
          @use '../m'; a { @include m.image('x.txt') }          | @use 'one/p' as a; @use 'two/p' as b;
          @use '../m'; a { @include m.named(x) }                | @use 'one/p' as a; @use 'two/p' as b;
          $image: url(x.txt);                                   | @use 'one/p' as a; @use 'two/p' as b; a { b: a.$image; c: 0 b.$image }
          """)
  void equalAddressesInTwoFoldersAreTwoFiles(String partial, String entry) {
    write(
        "kitsmith.yaml",
        "styles: main.scss",
        "main.scss",
        entry,
        "_m.scss",
        "@mixin image($file) { b: url($file) } @mixin named($name) { b: url('#{$name}.txt') }",
        "one/_p.scss",
        partial,
        "one/x.txt",
        "one",
        "two/_p.scss",
        partial,
        "two/x.txt",
        "two");
    assertThat(assets()).containsExactly("one", "two");
  }

  @Test
  void aMissingFileIsReportedAtItsAddressWithThePlacesTried() {
    write(
        "kitsmith.yaml",
        "{styles: scss/main.scss, assets: public}",
        "public/img/logo.png",
        "",
        "scss/main.scss",
        "@use 'parts/head';",
        "scss/parts/_head.scss",
        "$dir: '../img';\na {\n  background: url(data:,a),\n    url('#{$dir}/lgo.png');\n}");
    Cli.Result result = Cli.run(kit, "build");
    assertThat(result.exit()).isOne();
    assertThat(result.err())
        .containsSubsequence(
            "there is no file ../img/lgo.png",
            "scss/parts/_head.scss:4:",
            "tried ../img/lgo.png",
            "tried ../../img/lgo.png",
            "tried ../../public/img/lgo.png",
            "did you mean logo.png?");
  }

  @Test
  void aModuleIsWrittenOnceWithTheSelectorsOfAllThatExtendIt() {
    write(
        "kitsmith.yaml", "{styles: main.scss, sass: {prelude: _prelude.scss}}",
        "_prelude.scss", "pre { top: 0 }",
        "_base.scss",
            "/*! base */ .x { top: 0 } %y { left: 0 } @media print { .x { top: 1px } } $last: 1",
        "_indented.sass", "i\n  top: 0",
        "plain.css", "u { top: 0 }",
        "main.scss", "@use 'base'; @use 'plain'; main { top: 0 }",
        "blocks/a.scss",
            "/*! a */ @use '../base'; @use '../indented'; .a { @extend .x; @extend %y }",
        "blocks/b.scss", "@use '../indented'; @use '../base'; .b { @extend .x }",
        "blocks/c.css", "@import '../plain.css';");
    assertThat(css().replaceAll("/\\*! (\\w+) \\*/", "$1 "))
        .isEqualTo(
            "pre{top:0}base a .x,.a,.b{top:0}.a{left:0}@media print{.x,.a,.b{top:1px}}u{top:0}main{top:0}i{top:0}");
  }

  @Test
  void aModuleThatIsLoadedInsideARuleLeavesNoTrace() {
    write(
        "_m.scss",
        "b { top: 0 }",
        "blocks/a.scss",
        "@use 'sass:meta'; .a { @include meta.load-css('../m') } i { @include meta.load-css('../m') }");
    assertThat(css()).isEqualTo(".a b{top:0}i b{top:0}");
  }

  @Test
  void aFileIsInlinedOnceForEachSetOfConditions() {
    write(
        "_t.css", "@import '_t.css' print; t{top:0}",
        "blocks/a.css",
            "@import '../_t.css' print; @import '../_t.css'; @import '../_t.css' layer(x);",
        "blocks/b.css",
            "@import '../_t.css' print; @import '../_t'; @import '../_t.css' layer; @import '../_t.css' layer;");
    assertThat(css())
        .isEqualTo(
            "@media print{t{top:0}}t{top:0}@layer x{t{top:0}}@layer{t{top:0}}@layer{t{top:0}}");
  }

  @Test
  void importsThatMultiplyAreRefused() {
    for (int i = 0; i < 30; i++) {
      write(
          "_" + i + ".css",
          "@import '_"
              + (i + 1)
              + ".css' print; @import '_"
              + (i + 1)
              + ".css' screen;"
              + ";a{}".repeat(200));
    }
    write("_30.css", "", "blocks/a.css", "@import '../_0.css';");
    assertThat(Cli.run(kit, "build").err()).contains("past the limit of one million");
  }

  @Test
  void aRemoteImportKeepsItsConditionsAndItsPlaceAmongTheLayers() {
    write(
        "_v.css", "@import url(//x/a.css) layer(b) supports(top: 0);",
        "_w.css", "@import url(//x/b.css) (width: 1px);",
        "blocks/a.css", "@layer first { a { top: 0 } } @media print { @layer second; }",
        "blocks/b.css", "@import '../_v.css' layer(v) print; @import '../_w.css' print;");
    assertThat(css())
        .startsWith(
            "@layer first,second,v.b;@import url(\"//x/a.css\") layer(v.b) supports(top: 0) print;"
                + "@import url(\"data:text/css,@import%20url%28%22//x/b.css%22%29%20%28width%3A%201px%29;\") print;@layer first{");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.scss | @use 'fields';                  | fields-sass
          a.scss | @use 'pkg:fields';              | fields-sass
          a.scss | @import '~fields/parts/one';    | one
          a.scss | @import 'fields/out.css';       | fields-css
          a.scss | @use '@s/exports';              | exports-sass
          a.scss | @use 'pkg:@s/exports/theme';    | dark
          a.scss | @use '@s/exports/any/dark';     | dark
          a.scss | @use '@s/exports/src/unlisted'; | unlisted
          a.scss | @use 'vendored';                | vendored
          a.css  | @import 'fields';               | fields-css
          a.css  | @import '~fields/out.css';      | fields-css
          a.css  | @import url(pkg:@s/exports);    | exports-css
          a.css  | @import 'vendored/main.css';    | vendored
          """)
  void packagesAreFoundAsViteFindsThem(String block, String text, String selector) {
    write(
        "kitsmith.yaml",
        "sass: {loadPaths: lib}",
        "lib/vendored/package.json",
        "{\"main\": \"main.css\"}",
        "lib/vendored/main.css",
        "vendored{top:0}",
        "node_modules/fields/package.json",
        "{\"main\": \"a.js\", \"style\": \"out.css\", \"sass\": \"in.scss\"}",
        "node_modules/fields/in.scss",
        "fields-sass{top:0}",
        "node_modules/fields/out.css",
        "fields-css{top:0}",
        "node_modules/fields/parts/_one.scss",
        "one{top:0}",
        "node_modules/@s/exports/package.json",
        """
        {"exports": {".": {"import": "./a.js", "sass": "./src/_a.scss", "style": "./a.css"},
          "./theme.scss": "./src/dark.scss", "./*": null, "./any/*": {"sass": "./src/*.scss"}}}""",
        "node_modules/@s/exports/src/_a.scss",
        "exports-sass{top:0}",
        "node_modules/@s/exports/src/dark.scss",
        "dark{top:0}",
        "node_modules/@s/exports/src/unlisted.scss",
        "unlisted{top:0}",
        "node_modules/@s/exports/a.css",
        "exports-css{top:0}",
        "blocks/" + block,
        text);
    assertThat(css()).isEqualTo(selector + "{top:0}");
  }

  @Test
  void aRepeatedDeprecationIsCounted() {
    write("_p.scss", "", "blocks/a.scss", "@import '../p';\n".repeat(8));
    String err = Cli.run(kit, "build").ok().err();
    assertThat(err.lines().filter(line -> line.startsWith("warning"))).hasSize(5);
    assertThat(err).contains("3 more of this kind in a.scss");
  }

  private void write(String... pathThenContent) {
    Kits.write(kit, pathThenContent);
  }

  private String css() {
    Cli.run(kit, "build", "--minify").ok();
    return Kits.read(kit, "out/default/styles.css");
  }

  /** The text of the file behind each address, in the order of the stylesheet. */
  private List<String> assets() {
    return Pattern.compile("assets/[\\w.]+")
        .matcher(css())
        .results()
        .map(match -> Kits.read(kit, "out/default/" + match.group()))
        .toList();
  }
}
