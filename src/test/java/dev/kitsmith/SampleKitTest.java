package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kit at the repository's top, which the README shows. */
class SampleKitTest {
  @Test
  void buildsWithoutAWarningAndGivesEachProjectItsOwnAccent(@TempDir Path out) {
    Cli.run(Path.of("").toAbsolutePath(), "build", "--strict", "--out", out.toString()).ok();

    var accents =
        Map.of("auto", "#0f5fc4", "health", "#08756b", "news", "#c2203b", "recipes", "#b0480b");
    accents.forEach(
        (project, accent) -> {
          Path folder = out.resolve(project);
          assertThat(folder.resolve("styles.css"))
              .content()
              .contains("--color-link: " + accent + ";");
          assertThat(folder.resolve("theme.dark.css"))
              .content()
              .contains("--color-link: ")
              .doesNotContain(accent);
          assertThat(folder.toFile().list())
              .contains("styles.windows.css", "icons.png", "icons@2x.png", "manifest.json");
        });
  }

  @Test
  void healthDropsTheRaisedButtonForItsOwn(@TempDir Path out) {
    Cli.run(Path.of("").toAbsolutePath(), "build", "--minify", "--out", out.toString()).ok();

    var raised = new String[] {"rgba(0,0,0,0.04)", ".button__inner{", ".button__text{"};
    assertThat(out.resolve("news/styles.css")).content().contains(raised);
    assertThat(out.resolve("health/styles.css"))
        .content()
        .doesNotContain(raised)
        .contains(".button>span{", "--button-radius:999px");
  }
}
