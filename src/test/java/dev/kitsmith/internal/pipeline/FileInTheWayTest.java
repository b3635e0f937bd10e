package dev.kitsmith.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.kitsmith.KitOptions;
import dev.kitsmith.KitResult;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A build replaces someone else's file only by force. */
class FileInTheWayTest {
  @TempDir Path kit;

  @BeforeEach
  void writeKit() {
    Kits.write(kit, "tokens/a.yaml", "gap: 1px");
    Kits.write(kit, "icons/up.svg", "<svg viewBox='0 0 8 8'><path d='M4 0l4 8H0z'/></svg>");
    Kits.write(kit, "projects/a/kitsmith.yaml", "", "projects/b/kitsmith.yaml", "");
  }

  @Test
  void everyFileIsNamedAndNothingIsWritten() {
    Kits.write(kit, "out/index.html", "mine", "out/a/styles.css", "", "out/a/other.css", "mine");
    Map<String, String> before = Kits.snapshot(kit);
    KitResult result = Kitsmith.build(KitOptions.of(kit));
    assertThat(result.succeeded()).isFalse();
    assertThat(result.diagnostics())
        .extracting(Diagnostic::code, Diagnostic::file)
        .containsExactlyInAnyOrder(
            tuple("file-in-the-way", kit.resolve("out/index.html")),
            tuple("file-in-the-way", kit.resolve("out/a/styles.css")));
    assertThat(Kits.snapshot(kit)).isEqualTo(before);
    assertThat(kit.resolve("out/b")).doesNotExist();

    assertThat(Kitsmith.build(KitOptions.of(kit).withForce(true)).succeeded()).isTrue();
    assertThat(Kits.read(kit, "out/a/styles.css")).contains("--gap: 1px");
    assertThat(Kits.read(kit, "out/a/other.css")).isEqualTo("mine");
    Kits.write(kit, "tokens/a.yaml", "gap: 2px");
    Cli.run(kit, "build").ok();
  }

  @Test
  void aNewOutputDoesNotReplaceAFileBesideOldOnes() {
    Cli.run(kit, "build").ok();
    Kits.write(kit, "out/b/theme.dark.css", "mine", "tokens/themes/dark.yaml", "gap: 2px");
    assertRefused("out/b/theme.dark.css", "build");
    assertRefused("out/b/theme.dark.css", "build", "--project", "b");
    Cli.run(kit, "build", "--project", "a").ok();
    assertRefused("out/b/theme.dark.css", "build");
  }

  @Test
  void buildingOneProjectSparesAnIndexToo() {
    Kits.write(kit, "out/index.html", "mine");
    assertRefused("out/index.html", "build", "--project", "a");
  }

  @Test
  void filesThatEqualTheOutputNeedNoLedger() throws IOException {
    Cli.run(kit, "build").ok();
    Map<String, String> before = Kits.snapshot(kit);
    Files.delete(kit.resolve("out/.kitsmith"));
    Cli.run(kit, "build").ok();
    assertThat(Kits.snapshot(kit)).isEqualTo(before);
  }

  @Test
  void aCheckSaysThatForceIsNeeded() {
    Kits.write(kit, "out/index.html", "mine");
    assertRefused("only with --force", "build", "--check");
    assertRefused("stale-output", "build", "--check", "--force", "--json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../home.html", "../missing.html", "../tokens"})
  @DisabledOnOs(OS.WINDOWS)
  void forceReplacesALinkAndNotItsTarget(String target) throws IOException {
    Kits.write(kit, "home.html", "mine");
    Path link = Files.createDirectory(kit.resolve("out")).resolve("index.html");
    Files.createSymbolicLink(link, Path.of(target));
    assertRefused("out/index.html", "build");
    assertThat(link).isSymbolicLink();

    Cli.run(kit, "build", "--force").ok();
    assertThat(Files.isSymbolicLink(link)).isFalse();
    assertThat(Kits.read(kit, "home.html")).isEqualTo("mine");
    assertThat(kit.resolve("missing.html")).doesNotExist();
  }

  @Test
  void aFailedWriteClaimsNoName() throws IOException {
    Kits.write(kit, "out/b", "a file where a folder is needed", "out/index.html", "mine");
    assertThat(Cli.run(kit, "build", "--force").err()).contains("cannot write this file");
    Files.delete(kit.resolve("out/b"));
    Kits.write(kit, "out/a/styles.css", "mine");
    assertRefused("out/index.html", "build");
    assertRefused("out/a/styles.css", "build");
  }

  @Test
  void whatAKilledBuildWroteIsOurs() throws IOException {
    try (Ledger ledger = Ledger.lock(kit.resolve("out/.kitsmith"))) {
      ledger.add(List.of("a/styles.css"));
    }
    Kits.write(kit, "out/a/styles.css", ":root { --gap: 0 }");
    Cli.run(kit, "build").ok();
  }

  @Test
  void anotherSpellingIsOursOnlyOnADiskThatIgnoresCase() {
    Kits.write(kit, "out/.kitsmith", "A/styles.css\n", "out/a/styles.css", "old");
    if (!Files.exists(kit.resolve("out/.KITSMITH"))) {
      assertRefused("out/a/styles.css", "build");
      Kits.write(kit, "out/.KITSMITH", ""); // This is how the writer recognises such a disk.
    }
    Cli.run(kit, "build").ok();
  }

  @Test
  void spriteSharesAFolderWithBuildAndIsHeldToTheSameRule() {
    Cli.run(kit, "build").ok();
    Kits.write(kit, "out/icons.css", "mine");
    assertRefused("out/icons.css", "sprite", "icons", "--out", "out");
    Cli.run(kit, "sprite", "icons", "--out", "out", "--force").ok();
    Cli.run(kit, "build", "--minify").ok();
    Cli.run(kit, "sprite", "icons", "--out", "out", "--check").ok();
  }

  private void assertRefused(String message, String... args) {
    Map<String, String> before = Kits.snapshot(kit);
    Cli.Result result = Cli.run(kit, args);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out() + result.err()).contains(message);
    assertThat(Kits.snapshot(kit)).isEqualTo(before);
  }
}
