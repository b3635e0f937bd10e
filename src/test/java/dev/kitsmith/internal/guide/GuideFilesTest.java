package dev.kitsmith.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuideFilesTest {
  private static final String[] KIT = {
    "tokens/color.yaml", "color: {brand: '#123456'}",
    "projects/a/tokens/a.yaml", "color: {brand: red}",
    "projects/b/kitsmith.yaml", ""
  };

  @Test
  void pagesAreTheSameInEveryFolder(@TempDir Path one, @TempDir Path other) {
    Cli.run(Kits.write(one, KIT), "build").ok();
    Cli.run(Kits.write(other, KIT), "build").ok();

    assertThat(Kits.snapshot(one.resolve("out")))
        .containsKeys("index.html", "a/styleguide.html", "b/styleguide.html")
        .isEqualTo(Kits.snapshot(other.resolve("out")));
  }

  @Test
  void buildingProjectsOneByOneGivesTheIndexOfAWholeBuild(@TempDir Path kit) {
    Kits.write(Kits.write(kit, KIT), "projects/a b/tokens/c.yaml", "text: '\"</p>\"'");
    Cli.run(kit, "build", "--project", "b").ok();
    assertThat(Kits.read(kit, "out/index.html"))
        .contains("b/styleguide")
        .doesNotContain("a/styleguide");

    Cli.run(kit, "build", "--project", "a b").ok();
    Cli.run(kit, "build", "--project", "a").ok();
    Kits.write(kit, "projects/a/tokens/a.yaml", "color: {brand: '#abcdef'}");
    Cli.run(kit, "build", "--project", "a").ok();

    Cli.run(kit, "build", "--out", kit.resolve("whole").toString()).ok();
    assertThat(Kits.read(kit, "out/index.html"))
        .contains("#abcdef")
        .isEqualTo(Kits.read(kit, "whole/index.html"));
  }

  @Test
  void theManifestDoesNotChangeWithTheGuideAlone(@TempDir Path kit) {
    Cli.run(Kits.write(kit, KIT), "build").ok();
    String manifest = Kits.read(kit, "out/b/manifest.json");

    Cli.run(Kits.write(kit, "tokens/color.yaml", "# A line lower.\n" + KIT[1]), "build").ok();

    assertThat(Kits.read(kit, "out/b/styleguide.html")).contains("tokens/color.yaml:2");
    assertThat(Kits.read(kit, "out/b/manifest.json")).isEqualTo(manifest);
  }

  @Test
  void guideFalseTakesAProjectOutOfTheIndexAndAtLastTheIndex(@TempDir Path kit) {
    Cli.run(Kits.write(kit, KIT), "build").ok();
    Cli.run(Kits.write(kit, "projects/b/kitsmith.yaml", "guide: false"), "build", "--project", "b")
        .ok();
    assertThat(kit.resolve("out/b/styleguide.html")).doesNotExist();
    assertThat(Kits.read(kit, "out/index.html"))
        .contains("a/styleguide")
        .doesNotContain("b/styleguide");

    Cli.run(Kits.write(kit, "kitsmith.yaml", "guide: false"), "build").ok();
    assertThat(Kits.snapshot(kit.resolve("out")).keySet())
        .noneMatch(name -> name.endsWith(".html"));
  }

  @Test
  void theTitleIsTextAndTheLogoIsAFileBesideThePage(@TempDir Path kit) {
    Kits.write(Kits.write(kit, KIT), "kitsmith.yaml", "guide: {title: <b>, logo: logo.svg}");
    assertThat(Cli.run(kit, "build").err())
        .contains("there is no file 'logo.svg'", "kitsmith.yaml:1");

    Cli.run(Kits.write(kit, "logo.svg", "<svg/>"), "build").ok();
    assertThat(Kits.read(kit, "out/a/styleguide.html")).contains("<title>a: &lt;b&gt;</title>");
    assertThat(Kits.read(kit, "out/a/styleguide.logo.svg")).isEqualTo("<svg/>");
  }

  @Test
  void examplesAndProseChangeNoBundleAndTheirFaultsAreWarnings(@TempDir Path kit) {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "content: [blocks]",
        "blocks/a/a.css",
        ".a { color: red }",
        "blocks/b/b.scss",
        ".b { color: $nowhere }");
    Cli.run(kit, "build").ok();
    String manifest = Kits.read(kit, "out/default/manifest.json");

    Kits.write(
        kit,
        "blocks/a/a.examples.html",
        "<p class='a b'>",
        "blocks/a/a.md",
        "<p class='a'>",
        "blocks/b/b.examples.bemjson.yaml",
        "{block: [");
    assertThat(Cli.run(kit, "build").ok().err()).contains("b.scss:1", "b.examples.bemjson.yaml:1");
    assertThat(Kits.read(kit, "out/default/manifest.json")).isEqualTo(manifest);
    assertThat(Kits.read(kit, "out/default/styleguide.styles.css")).contains(".a {");
  }

  @Test
  void aRedrawnGlyphChangesThePage(@TempDir Path kit) {
    String svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><circle r='4'/></svg>";
    Cli.run(Kits.write(kit, "icons/dot.svg", svg), "build").ok();
    String page = Kits.read(kit, "out/default/styleguide.html");

    Cli.run(Kits.write(kit, "icons/dot.svg", svg.replace("r='4'", "r='8'")), "build").ok();

    assertThat(Kits.read(kit, "out/default/styleguide.html")).isNotEqualTo(page);
  }

  @Test
  void anEditedIndexCannotPlantMarkup(@TempDir Path kit) {
    Cli.run(Kits.write(kit, KIT), "build").ok();
    Kits.write(
        kit, "out/index.html", "<marquee>\n[\"project\",\"</script><marquee>\"]\n[\"project\",]");
    Cli.run(kit, "build", "--project", "a").ok();

    assertThat(Kits.read(kit, "out/index.html"))
        .contains("a/styleguide")
        .doesNotContain("<marquee>");
  }

  @Test
  void onlyFontFacesThatNeedNoNetworkAreCarried(@TempDir Path kit) {
    Kits.write(
        kit,
        "blocks/page/own.woff2",
        "font",
        "blocks/page/page.css",
        """
        @font-face { font-family: Near; src: url(own.woff2) }
        @font-face { font-family: Far; src: url(https://fonts.invalid/far.woff2) }
        """);
    Cli.run(kit, "build").ok();

    assertThat(Kits.read(kit, "out/default/styleguide.html"))
        .contains("font-family:Near", "assets/own")
        .doesNotContain("fonts.invalid");
  }
}
