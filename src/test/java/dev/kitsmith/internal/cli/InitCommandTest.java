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
