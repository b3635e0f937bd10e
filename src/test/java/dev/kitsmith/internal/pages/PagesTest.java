package dev.kitsmith.internal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
  private static final String SVG = "<svg viewBox='0 0 9 9'><rect width='5' height='5'/></svg>";

  @TempDir Path kit;

  @Test
  void vanillaAndBrowserScriptsJoinTheBundleUnderTheNameThatThePageLoads() {
    build(
        "blocks/maths/maths.vanilla.js", "maths();",
        "blocks/cart/cart.browser.js", "browser();",
        "blocks/cart/cart.js", "plain(); // modules.define('cart') needs no ym here",
        "blocks/cart/cart.node.js", "node();",
        "blocks/cart/cart.vanilla.js", "vanilla();",
        "blocks/cart/cart.deps.js", "({mustDeps: 'maths'})",
        "projects/site/blocks/cart/cart.vanilla.js", "site();",
        "pages/shop.html", "<p class=cart><script src=shop.min.js></script>");

    assertThat(out("shop.min.js"))
        .containsSubsequence("maths()", "vanilla()", "plain()", "browser()", "site()")
        .doesNotContain("node()");
    assertThat(out("shop.html")).containsOnlyOnce("<script");
  }

  @Test
  void aPagesScriptHoldsItsBlocksAndTheirTemplates() {
    build(
        "kitsmith.yaml", "{naming: two-dashes, include: other}",
        "blocks/a/a.js", "use(KITSMITH);",
        "blocks/a/a.deps.yaml", "shouldDeps: {elem: e}",
        "blocks/a/a__e.template.yaml", "{tag: b, attrs: {id: x, title: y}}",
        "blocks/other/other.js", "NOT_KITSMITH();",
        "blocks/other/other.template.yaml", "tag: i",
        "projects/site/blocks/a/a__e.template.yaml", "attrs: {title: </script>}",
        "pages/one.html", "<p class=a>",
        "pages/two.html", "<p class=other>");

    assertThat(out("one.js"))
        .isEqualTo(
            """
            var KITSMITH = {"naming":{"elem":"__","mod":"--","value":"_"},\
            "templates":{"a__e":{"tag":"b","attrs":{"id":"x","title":"\\u003c/script>"}}}};
            ;/* a.js */
            use(KITSMITH);
            """);
    assertThat(out("two.js")).doesNotContain("var KITSMITH");
  }

  @Test
  void everyAddressInASubfolderLeadsToAHashedFile() {
    build(
        "kitsmith.yaml", "css: {hash: true, sourceMap: true, minify: true}",
        "icons/dot.svg", SVG,
        "blocks/a/a.css", ".a { background: url(paper.svg) }",
        "blocks/a/paper.svg", SVG,
        "blocks/a/a.js", "a();",
        "pages/the docs/in tro.html", "<p class='a glyph glyph_name_dot'><img src=../logo.svg>",
        "pages/logo.svg", SVG,
        "projects/site/kitsmith.yaml", "");
    Path folder = kit.resolve("out/site/the docs");

    List<String> linked = addresses("(?:href|src)=\"?([^\">]+)", out("the docs/in tro.html"));
    assertThat(linked).hasSize(3).allMatch(path -> Files.exists(folder.resolve(path)));
    assertThat(linked.get(0)).matches("in tro\\.[0-9a-f]{10}\\.css");
    assertThat(out("manifest.json"))
        .contains("\"the docs/in tro.html\"", "the docs/" + linked.get(0));
    List<String> used = addresses("(?:url\\(\"?|URL=)([^\") ]+)", Kits.read(folder, linked.get(0)));
    assertThat(used).hasSize(3).allMatch(path -> Files.exists(folder.resolve(path)));
    assertThat(Kits.read(folder, used.get(2))).contains("\"../../../blocks/a/a.css\"");
  }

  @Test
  void aPagesOwnScriptAndStylesheetCountAsUse() {
    build(
        "kitsmith.yaml", "css: {properties: used}",
        "tokens/a.yaml", "{ink: red, spare: blue}",
        "blocks/late.css", ".late { top: 0 }",
        "pages/a.html", "<link rel=stylesheet href=own.css><script src=own.js></script>",
        "pages/own.css", "p { color: var(--ink) }",
        "pages/own.js", "document.body.classList.add('late');",
        "projects/site/pages/b.html", "<p>");

    assertThat(out("a.css")).contains("--ink", ".late").doesNotContain("--spare");
    assertThat(out("b.css")).isBlank();
  }

  @Test
  void aThemeComesAfterTheStylesheetThatThePageLinks() {
    build(
        "kitsmith.yaml", "themes: {dark: {selector: .dark}}",
        "tokens/a.yaml", "ink: black",
        "tokens/themes/dark.yaml", "ink: white",
        "projects/site/pages/a.html",
            "<style></style><link rel=stylesheet href=a.css><style></style>");

    assertThat(out("a.html"))
        .contains("href=a.css><link rel=\"stylesheet\" href=\"theme.dark.css\"><style>");
  }

  @Test
  void publishesOnlyWhatABrowserLoads() {
    build(
        "kitsmith.yaml",
        "content: pages/*.jsp",
        "pages/a.html",
        "<p>",
        "pages/data/b.json",
        "1",
        "pages/_draft.html",
        "<p>",
        "pages/_parts/c.svg",
        SVG,
        "pages/a.bemdecl.js",
        "[]",
        "pages/form.jsp",
        "",
        "projects/site/pages/data/b.json",
        "2");

    assertThat(Kits.snapshot(kit.resolve("out/site")))
        .containsOnlyKeys(
            "a.html",
            "a.css",
            "a.js",
            "data/b.json",
            "styles.css",
            "styleguide.html",
            "manifest.json")
        .containsEntry("data/b.json", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pages", "pages/out"})
  void outputNeverBecomesPages(String out) {
    Kits.write(kit, "tokens/a.yaml", "a: 1");

    assertThat(Cli.run(kit, "build", "--out", out).err()).contains("lies in pages");
    assertThat(kit.resolve("pages")).doesNotExist();
  }

  @Test
  void aFieldThatIsNotRenderedGetsAWarning() {
    Kits.write(
        kit, "pages/a.bemjson.js", "({block: 'page', title: 'A',\n contnet: 'Lost', note: null})");

    assertThat(Cli.run(kit, "build").ok().err())
        .containsOnlyOnce("warning:")
        .contains("'contnet' is not rendered", "a.bemjson.js:2:2", "did you mean content?");
  }

  @Test
  void htmlBesideContentGetsAWarning() {
    Kits.write(kit, "pages/a.bemjson.yaml", "{tag: p, content: a, html: <br>}");

    assertThat(Cli.run(kit, "build").ok().err()).contains("'html' is not rendered");
  }

  @Test
  void yamlHasThreeSpellingsOfEachBoolean() {
    build(
        "blocks/a/a.template.yaml", "{js: TRUE, attrs: {hidden: False, aria-busy: True}}",
        "projects/site/pages/a.bemjson.yaml", "{block: a, mods: {lit: True, dim: FALSE}}");

    assertThat(out("a.html"))
        .contains("<div class=\"a a_lit\" data-bem=\"{&quot;a&quot;:{}}\" aria-busy=\"true\">");
  }

  @Test
  void aPagesScriptIsMinifiedWithItsStyles() {
    Kits.write(
        kit, "blocks/a/a.js", "// Why.\nrun( 1 );", "projects/site/pages/a.html", "<p class=a>");
    Cli.run(kit, "build", "--minify").ok();

    assertThat(out("a.js")).isEqualTo(";run(1);\n");
  }

  private void build(String... files) {
    assertThat(Cli.run(Kits.write(kit, files), "build").ok().err()).doesNotContain("warning");
  }

  private String out(String file) {
    return Kits.read(kit, "out/site/" + file);
  }

  private static List<String> addresses(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(found -> Urls.path(found.group(1)))
        .toList();
  }
}
