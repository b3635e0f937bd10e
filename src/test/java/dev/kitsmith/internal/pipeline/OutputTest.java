package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  @TempDir Path kit;

  @BeforeEach
  void writeKit() {
    Kits.write(
        kit,
        "tokens/color.yaml",
        "color: {text: '#111'}",
        "tokens/themes/dark.yaml",
        "color: {text: '#eee'}",
        "projects/a/kitsmith.yaml",
        "",
        "projects/b/kitsmith.yaml",
        "");
  }

  @Test
  void anErrorChangesNothing() {
    Cli.run(kit, "build").ok();
    Map<String, String> before = out();
    Kits.write(
        kit, "tokens/color.yaml", "color: {text: red}", "projects/b/tokens/x.yaml", "x: '{y}'");
    assertThat(Cli.run(kit, "build").exit()).isEqualTo(1);
    assertThat(out()).isEqualTo(before);
  }

  @Test
  void unchangedFilesAreNotTouched() throws IOException {
    Cli.run(kit, "build").ok();
    FileTime old = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(kit.resolve("out/a/styles.css"), old);
    Kits.write(kit, "projects/b/tokens/x.yaml", "x: 1");
    Cli.run(kit, "build").ok();
    assertThat(Files.getLastModifiedTime(kit.resolve("out/a/styles.css"))).isEqualTo(old);
    assertThat(Kits.read(kit, "out/b/styles.css")).contains("--x: 1");
  }

  @Test
  void removesOnlyItsOwnStaleFiles() throws IOException {
    Cli.run(kit, "build").ok();
    Kits.write(kit, "out/a/theme.mine.css", "mine");
    Files.delete(kit.resolve("tokens/themes/dark.yaml"));
    Files.move(kit.resolve("projects/b"), kit.resolve("projects/c"));
    Cli.run(kit, "build").ok();
    assertThat(out())
        .containsKeys("a/theme.mine.css", "c/styles.css")
        .doesNotContainKey("a/theme.dark.css");
    assertThat(kit.resolve("out/b")).doesNotExist();
  }

  @Test
  void buildingOneProjectLeavesTheOthers() throws IOException {
    Cli.run(kit, "build").ok();
    Files.delete(kit.resolve("tokens/themes/dark.yaml"));
    Cli.run(kit, "build", "--project", "a").ok();
    assertThat(out()).containsKey("b/theme.dark.css").doesNotContainKey("a/theme.dark.css");
    Cli.run(kit, "build").ok();
    assertThat(out()).doesNotContainKey("b/theme.dark.css");
  }

  @Test
  void anEditedLedgerRemovesNothingOutside() {
    Cli.run(kit, "build").ok();
    Kits.write(
        kit,
        "out/.kitsmith",
        "../tokens/color.yaml\n" + kit.resolve("projects/a/kitsmith.yaml") + "\n");
    Cli.run(kit, "build").ok();
    assertThat(kit.resolve("tokens/color.yaml")).exists();
    assertThat(kit.resolve("projects/a/kitsmith.yaml")).exists();
  }

  @Test
  void checkWritesNothingAndFailsWhenStale() {
    assertThat(Cli.run(kit, "build", "--check").exit()).isEqualTo(1);
    assertThat(kit.resolve("out")).doesNotExist();
    Cli.run(kit, "build").ok();
    Cli.run(kit, "build", "--check").ok();
    Kits.write(kit, "out/a/styles.css", "edited");
    assertThat(Cli.run(kit, "build", "--check").err())
        .contains("out/a/styles.css")
        .doesNotContain("out/b");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "..", "tokens", "tokens/out", "projects/a/out"})
  void refusesAnOutAmongTheSources(String out) {
    Map<String, String> before = Kits.snapshot(kit);
    assertThat(Cli.run(kit, "build", "--out", out).err()).contains("the output folder");
    assertThat(Kits.snapshot(kit)).isEqualTo(before);
  }

  @Test
  void theManifestMapsHashedNames() throws Exception {
    Kits.copy(Path.of("icons"), kit.resolve("icons"));
    Kits.write(kit, "kitsmith.yaml", "css: {hash: true}");
    Cli.run(kit, "build").ok();
    Path folder = kit.resolve("out/a");
    Node.Mapping manifest =
        DataFiles.parse(new Inputs().text(folder.resolve("manifest.json")), new Diagnostics())
            .asMapping();
    Node.Mapping styles = manifest.require("styles.css").asMapping();
    byte[] css = Files.readAllBytes(folder.resolve(styles.require("file").asText()));
    assertThat(styles.require("file").asText()).matches("styles\\.[0-9a-f]{10}\\.css");
    assertThat(styles.require("size").asNumber()).isEqualTo(css.length);
    assertThat(styles.require("integrity").asText())
        .isEqualTo(
            "sha384-"
                + Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-384").digest(css)));
    assertThat(new String(css, UTF_8))
        .contains(manifest.require("icons@2x.png").asMapping().require("file").asText());
  }

  @Test
  void theSameKitGivesTheSameBytesInAnyFolderAndLocale(@TempDir Path elsewhere) {
    Kits.write(kit, "tokens/more.yaml", "TITLE: {Inset: '(1px / 3)'}");
    Kits.copy(kit, elsewhere);
    Cli.run(kit, "build").ok();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      Cli.run(elsewhere, "build").ok();
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(Kits.snapshot(elsewhere.resolve("out"))).isEqualTo(out());
  }

  private Map<String, String> out() {
    return Kits.snapshot(kit.resolve("out"));
  }
}
