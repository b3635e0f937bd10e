package dev.kitsmith.internal.icons.glyphs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code glyphs} setting and the icons of the {@code js} export, through whole builds. */
class GlyphOptionsTest {
  private static final String DOT = svg("<circle r='4'/>");

  @TempDir Path kit;

  @Test
  void symbolsAloneHaveNoFontClassesLockOrWarnings() {
    build("kitsmith.yaml", "glyphs: {font: false}", "icons/a.svg", svg("<text>a</text>"));
    assertThat(Kits.snapshot(kit))
        .containsKey("out/default/glyphs.svg")
        .doesNotContainKeys("out/default/glyphs.woff2", GlyphLock.FILE);
    assertThat(Kits.read(kit, "out/default/styles.css")).doesNotContain("glyph");

    Kits.write(kit, "blocks/a.scss", "\n.a::before { @include glyph('a'); }");
    assertThat(Cli.run(kit, "build").err()).contains("a.scss:2:", "glyphs.font is false");
  }

  @Test
  void theFontAloneHasNoSpriteOrItsWarnings() {
    build(
        "kitsmith.yaml",
        "glyphs: {symbols: false}",
        "icons/a.svg",
        svg("<circle r='4' onclick='f()'/>"));
    assertThat(Kits.snapshot(kit))
        .containsKeys("out/default/glyphs.woff2", GlyphLock.FILE)
        .doesNotContainKey("out/default/glyphs.svg");
  }

  @Test
  void onlyProjectsWithAFontAddToTheLock() {
    build(
        "projects/flags/kitsmith.yaml", "glyphs: {font: false}",
        "projects/flags/icons/france.svg", DOT,
        "projects/shop/icons/cart.svg", DOT);
    assertThat(Kits.read(kit, GlyphLock.FILE)).contains("cart").doesNotContain("france");
  }

  @Test
  void turningBothOffIsAnError() {
    Kits.write(
        kit, "kitsmith.yaml", "glyphs:\n  font: false\n  symbols: false", "icons/a.svg", DOT);
    assertThat(Cli.run(kit, "build").err()).contains("kitsmith.yaml:3:", "both false");
    assertThat(
            Cli.run(kit, "sprite", "icons", "--out", "o", "--font", "false", "--symbols", "false")
                .err())
        .contains("--symbols", "both false");
  }

  @Test
  void spriteTakesEachSettingAsAFlag() {
    Kits.write(kit, "icons/a.svg", DOT);
    Cli.run(kit, "sprite", "icons", "--out", "o", "--symbols", "false").ok();
    assertThat(kit.resolve("o/glyphs.svg")).doesNotExist();
    Cli.run(kit, "sprite", "icons", "--out", "o", "--font", "false", "--color", "current").ok();
    assertThat(kit.resolve("o/glyphs.woff2")).doesNotExist();
    assertThat(Kits.read(kit, "o/glyphs.svg")).contains("currentColor");
    assertThat(kit.resolve("o/" + GlyphLock.FILE)).content().contains("U+E000");
  }

  @ParameterizedTest
  @CsvSource({"font, code point", "symbols, symbol"})
  void losingAnOutputIsABreakingChangeAndGainingItIsNot(String output, String aspect) {
    Kits.write(
        kit,
        "both/icons/a.svg",
        DOT,
        "one/icons/a.svg",
        DOT,
        "one/kitsmith.yaml",
        "glyphs: {" + output + ": false}");
    assertThat(Cli.run(kit, "diff", "both", "one", "--json").out())
        .contains(aspect, "\"breaking\": true");
    assertThat(Cli.run(kit, "diff", "one", "both", "--json").out())
        .contains(aspect)
        .doesNotContain("\"breaking\": true");
  }

  @Test
  void theJsExportNamesEachSymbolAndTheHashedSprite() {
    build(
        "kitsmith.yaml",
        "{exports: js, css: {hash: true}}",
        "icons/1 up.svg",
        DOT,
        "icons/b.svg",
        "<svg width='2.5' height='3'><circle r='1'/></svg>");
    String module = Kits.read(kit, "out/default/icons.js");
    assertThat(module)
        .contains(
            "\"1-up\": { id: \"1-up\", viewBox: \"0 0 24 24\" }",
            "\"b\": { id: \"b\", viewBox: \"0 0 2.5 3\" }");
    assertThat(kit.resolve("out/default/" + module.replaceAll("(?s).*sprite = \"(.*?)\".*", "$1")))
        .exists();
    assertThat(Kits.read(kit, "out/default/icons.d.ts"))
        .contains("IconName =\n  | \"1-up\"\n  | \"b\";");

    build("kitsmith.yaml", "{exports: js, glyphs: {symbols: false}}");
    assertThat(Kits.read(kit, "out/default/icons.js"))
        .contains("\"b\"")
        .doesNotContain("symbols", "sprite");
  }

  @Test
  void aPageNamedIconsKeepsItsScript() {
    Kits.write(kit, "kitsmith.yaml", "exports: js", "icons/a.svg", DOT, "pages/icons.html", "<p>");
    assertThat(Cli.run(kit, "build").ok().err()).contains("icons.html", "leaves out icons.js");
    assertThat(Kits.read(kit, "out/default/icons.js")).doesNotContain("export");
  }

  private static String svg(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>" + content + "</svg>";
  }

  private void build(String... files) {
    Cli.run(Kits.write(kit, files), "build", "--strict").ok();
  }
}
