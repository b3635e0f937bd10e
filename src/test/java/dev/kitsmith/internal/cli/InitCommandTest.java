package dev.kitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

class InitCommandTest {
  @TempDir Path folder;

  @Test
  void theKitBuildsWithoutAWarning() {
    Cli.Result init = Cli.run(folder, "init", "my kit").ok();
    Cli.run(folder, "build", "my kit", "--strict").ok();

    assertThat(init.out()).contains("wrote my kit/kitsmith.yaml").doesNotContain("kept");
    assertThat(init.err()).containsPattern("kitsmith build ['\"]my kit['\"]");
    Path out = folder.resolve("my kit/out/default");
    assertThat(Kits.snapshot(out))
        .containsKeys("styles.windows.css", "theme.dark.css", "glyphs.woff2");
    assertThat(Kits.read(out, "styles.css"))
        .contains(".button_next::after", ".font_light_15", ".grid__col_large_4");
  }

  @Test
  void aSecondSiteLeavesTheFirstOnesOutputAlone() {
    Cli.run(folder, "init").ok();
    assertAddsShopBesideDefault("projects/shop/tokens/color.yaml");
    Cli.run(folder, "lint", "--strict").ok();
  }

  @Test
  void aKitWithoutProjectsGetsItsDefaultOneToo() {
    Kits.write(folder, "tokens/all.yaml", "color: {brand: '#00f', link: '{color.brand}'}");
    assertAddsShopBesideDefault(
        "projects/default/kitsmith.yaml", "projects/shop/tokens/color.yaml");
  }

  private void assertAddsShopBesideDefault(String... written) {
    Cli.run(folder, "build", "--strict").ok();
    Map<String, String> before = Kits.snapshot(folder.resolve("out/default"));

    String json =
        Cli.run(folder, "init", "--project", "shop", "--brand", "#c2203b", "--json").ok().out();
    Cli.run(folder, "build", "--strict").ok();

    assertThat(new Yaml().<Map<String, Object>>load(json))
        .containsEntry("written", List.of(written));
    assertThat(Kits.snapshot(folder.resolve("out/default"))).isEqualTo(before);
    assertThat(Kits.read(folder, "out/shop/styles.css")).contains("--color-link: #c2203b");
  }

  @Test
  void aProjectInAnEmptyFolderComesWithTheStarter() {
    Cli.run(folder, "init", "--project", "shop").ok();
    Cli.run(folder, "build", "--strict").ok();

    assertThat(Kits.snapshot(folder.resolve("out")))
        .containsKeys("default/index.html", "shop/index.html");
  }

  @ParameterizedTest
  @CsvSource({"c2203b, #c2203b", "teal, teal", "oklch(60% 0.1 200), oklch(60% 0.1 200)"})
  void aBrandAloneColoursTheNewKit(String typed, String written) {
    Cli.run(folder, "init", "small", "--brand", typed).ok();
    Cli.run(folder, "init", "full", "--full", "--brand", typed).ok();

    for (String kit : List.of("small", "full")) {
      assertThat(Kits.read(folder, kit + "/tokens/color.yaml"))
          .contains("  brand: '" + written + "'");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --project shop --brand           | 2 | quote it
          --project shop --brand #c2203    | 2 | a colour such as
          --project shop --brand #c2203b80 | 2 | an opaque colour
          --project shop --brand red'      | 2 | a colour such as
          --project ../shop                | 2 | a name such as
          --project .shop                  | 2 | a name such as
          --project=                       | 2 | a name such as
          --project Index.html             | 2 | the list of projects
          --project Default                | 1 | already has a project 'default'
          --project news --full            | 1 | already has a project 'news'
          --brand red                      | 1 | add --project NAME
          """)
  void aRefusedCallWritesNothing(String arguments, int exit, String message) {
    Cli.run(folder, "init").ok();
    Map<String, String> before = Kits.snapshot(folder);

    Cli.Result result = Cli.run(folder, ("init " + arguments).split(" "));

    assertThat(result.exit()).isEqualTo(exit);
    assertThat(result.err()).contains(message);
    assertThat(Kits.snapshot(folder)).isEqualTo(before);
  }

  @Test
  void refusesABrandThatTheKitWouldIgnore() {
    Kits.write(folder, "tokens/all.yaml", "color: {primary: '#00f'}");

    assertThat(Cli.run(folder, "init", "--project", "shop", "--brand", "red").err())
        .contains("this kit has no token color.brand");
    assertThat(folder.resolve("projects")).doesNotExist();
  }

  @Test
  void aKitWithOtherColoursStillBuildsAfterASecondInit() {
    Kits.write(
        folder,
        "kitsmith.yaml",
        "",
        "tokens/color.yaml",
        "color: {brand: '#00f', page: '#fff', text: '#000', accent: '#00f', accent-hover: '#00c', on-accent: '#fff'}");

    Cli.run(folder, "init").ok();

    Cli.run(folder, "build", "--strict").ok();
  }

  @Test
  void keepsWhatExists() {
    Kits.write(folder, "tokens/color.yaml", "mine", ".gitignore", "");

    Cli.Result first = Cli.run(folder, "init").ok();
    Map<String, String> files = Kits.snapshot(folder);
    Cli.Result second = Cli.run(folder, "init").ok();

    assertThat(first.out()).contains("kept  tokens/color.yaml", "wrote tokens/grid.yaml");
    assertThat(files).containsEntry("tokens/color.yaml", "mine").containsEntry(".gitignore", "");
    assertThat(second.out()).doesNotContain("wrote");
    assertThat(Kits.snapshot(folder)).isEqualTo(files);
  }

  @Test
  void doesNotWriteThroughADanglingLink() throws IOException {
    Files.createSymbolicLink(folder.resolve("kitsmith.yaml"), folder.resolve("elsewhere"));

    assertThat(Cli.run(folder, "init").ok().out()).contains("kept  kitsmith.yaml");
    assertThat(folder.resolve("elsewhere")).doesNotExist();
  }

  @Test
  void reportsAFileInPlaceOfAFolderOnce() {
    Kits.write(folder, "tokens", "");

    Cli.Result result = Cli.run(folder, "init");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("a file stands where a folder is needed", "1 error");
  }

  @Test
  void eachSchemaCommentLeadsToAFile() {
    Cli.run(folder, "init").ok();

    for (String file : List.of("kitsmith.yaml", "tokens/font.yaml", "tokens/grid.yaml")) {
      String first = Kits.read(folder, file).lines().findFirst().orElseThrow();
      String schema = first.replace("# yaml-language-server: $schema=", "");
      assertThat(folder.resolve(file).resolveSibling(schema)).isRegularFile();
    }
  }
}
