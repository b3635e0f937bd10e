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
  void buildingOneProjectLeavesTheIndexAlone(@TempDir Path kit) {
    Cli.run(Kits.write(kit, KIT), "build").ok();
    String index = Kits.read(kit, "out/index.html");

    Kits.write(kit, "projects/a/tokens/a.yaml", "color: {brand: '#abcdef'}");
    Cli.run(kit, "build", "--project", "a").ok();

    assertThat(Kits.read(kit, "out/index.html")).isEqualTo(index);
    assertThat(Kits.read(kit, "out/a/styleguide.html")).contains("#abcdef");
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
