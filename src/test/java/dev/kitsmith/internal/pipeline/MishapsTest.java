package dev.kitsmith.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.cli.Main;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Jvm;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that are killed, run out of room, may not write, or meet each other. */
@DisabledOnOs(OS.WINDOWS)
class MishapsTest {
  @TempDir Path kit;

  @BeforeEach
  void buildOnce() {
    Kits.write(kit, "projects/a/kitsmith.yaml", "", "projects/b/kitsmith.yaml", "");
    paint("red");
    Cli.run(kit, "build").ok();
  }

  @Test
  void aKillLeavesWholeFilesAndTheNextBuildMendsTheRest() throws Exception {
    Map<String, String> before = out();
    for (int i = 0; i < 60; i++) {
      Kits.write(kit, "projects/new" + i + "/kitsmith.yaml", "");
    }
    paint("blue");
    Process build = Jvm.start(build());
    while (build.isAlive() && !Files.exists(kit.resolve("out/new0"))) {
      Thread.sleep(1);
    }
    build.destroyForcibly().waitFor();

    Cli.run(kit, "build", "--out", "clean").ok();
    Map<String, String> after = Kits.snapshot(kit.resolve("clean"));
    Map<String, String> left = out();
    left.keySet().removeIf(path -> path.contains(".kitsmith"));
    left.forEach((path, text) -> assertThat(text).as(path).isIn(before.get(path), after.get(path)));

    for (int i = 0; i < 60; i++) {
      Files.move(kit.resolve("projects/new" + i), kit.resolve("projects/.new" + i));
    }
    paint("red");
    Cli.run(kit, "build").ok();
    assertThat(out()).isEqualTo(before);
    assertThat(kit.resolve("out/new0")).doesNotExist();
  }

  @Test
  void aDraftGoesEvenIfNothingElseHasChanged() throws IOException {
    Map<String, String> before = out();
    try (Ledger ledger = Ledger.lock(kit.resolve("out/.kitsmith"))) {
      ledger.add(List.of("a/styles.css"));
    }
    Kits.write(kit, "out/a/.styles.css.kitsmith-draft", ":root {");
    Cli.run(kit, "build").ok();
    assertThat(out()).isEqualTo(before);
  }

  @Test
  void halfALineOfTheLedgerRemovesNothing() {
    Kits.write(kit, "out/a/theme", "mine");
    Map<String, String> before = out();
    Kits.write(kit, "out/.kitsmith", before.get(".kitsmith") + "\na/theme");
    Cli.run(kit, "build").ok();
    assertThat(out()).isEqualTo(before);
  }

  @Test
  void aWriteThatFindsNoRoomChangesNoFile() throws Exception {
    Map<String, String> before = out();
    paint("blue");
    Kits.write(kit, "projects/b/tokens/long.yaml", "long: " + "x".repeat(1 << 20));
    assertRefused(
        build("sh", "-c", "ulimit -f 1000 && exec \"$@\"", "sh"), "cannot write this file: ");
    assertThat(out()).containsOnlyKeys(before.keySet());
    before.remove(".kitsmith");
    assertThat(out()).containsAllEntriesOf(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "out/b", "out/.kitsmith"})
  void aReadOnlyPlaceIsNamed(String place) throws Exception {
    Kits.write(kit, "projects/c/kitsmith.yaml", "");
    paint("blue");
    Path locked = kit.resolve(place);
    Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r-xr-xr-x"));
    try {
      // Root may write anywhere until it gives that right up.
      assertRefused(
          Files.isWritable(locked)
              ? build(Programs.require("setpriv").toString(), "--bounding-set=-dac_override")
              : build(),
          "permission denied");
      assertThat(Kits.read(kit, "out/a/styles.css")).contains("red");
    } finally {
      locked.toFile().setWritable(true);
    }
  }

  @Test
  void twoBuildsAtOnceGiveOneOfTheirResults() throws Exception {
    paint("blue");
    Cli.run(kit, "build", "--out", "plain").ok();
    Cli.run(kit, "build", "--out", "minified", "--minify").ok();
    List<String> minifying = build();
    minifying.add("--minify");
    Map<String, String> before = out();
    Process first;
    Process second;
    // Held for a while, so that both are likely to be waiting when it is let go.
    try (Ledger held = Ledger.lock(kit.resolve("out/.kitsmith"))) {
      first = Jvm.start(build());
      second = Jvm.start(minifying);
      assertThat(first.waitFor(2, TimeUnit.SECONDS)).isFalse();
      assertThat(held.paths()).contains("a/styles.css");
      assertThat(Kits.snapshot(kit.resolve("out/a")))
          .containsEntry("styles.css", before.get("a/styles.css"));
    }
    Jvm.finish(first).ok();
    Jvm.finish(second).ok();
    assertThat(out())
        .isIn(Kits.snapshot(kit.resolve("plain")), Kits.snapshot(kit.resolve("minified")));
  }

  private static void assertRefused(List<String> command, String message) throws Exception {
    Cli.Result result = Jvm.run(command);
    assertThat(result.err()).contains(message, "/out").doesNotContain("Exception");
    assertThat(result.exit()).isEqualTo(1);
  }

  private List<String> build(String... wrapper) {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.addAll(Jvm.command("512m", Main.class, "build", kit.toString()));
    return command;
  }

  private void paint(String color) {
    Kits.write(kit, "tokens/color.yaml", "text: " + color);
  }

  private Map<String, String> out() {
    return Kits.snapshot(kit.resolve("out"));
  }
}
