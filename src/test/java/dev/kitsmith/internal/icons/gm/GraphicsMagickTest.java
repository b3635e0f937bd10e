package dev.kitsmith.internal.icons.gm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.testing.Programs;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How the program is run, with shell scripts in its place. */
@DisabledOnOs(OS.WINDOWS)
class GraphicsMagickTest {
  private static final Duration PATIENT = Duration.ofMinutes(1);

  @TempDir private Path bin;
  private Path tempRoot;

  @BeforeEach
  void makeAnAwkwardTemporaryFolder() throws IOException {
    tempRoot = Files.createDirectory(bin.resolve("it's \"a\" folder"));
  }

  @AfterEach
  void noTemporaryFilesStay() {
    assertThat(tempRoot).isEmptyDirectory();
  }

  @Test
  void withoutTheProgramTheErrorSaysHowToInstallIt() {
    assertThatThrownBy(() -> gm(PATIENT).decode(pictures(1)))
        .isInstanceOfSatisfying(
            Fault.class,
            fault -> {
              assertThat(fault.diagnostic().code()).isEqualTo("gm-missing");
              assertThat(fault.diagnostic().notes().get(0).message()).contains("apt install");
            });
  }

  @Test
  void anotherProgramOfThatNameIsNotBlamedOnTheImages() throws IOException {
    install("echo 'no such branch' >&2; exit 1");

    assertThatThrownBy(() -> gm(PATIENT).decode(pictures(2)))
        .hasMessage("'gm' does not work as GraphicsMagick: no such branch");
  }

  @Test
  void aHungProgramIsKilled() throws IOException {
    install("exec sleep 600");

    assertThatThrownBy(() -> gm(Duration.ofMillis(200)).decode(pictures(1)))
        .hasMessageContaining("was stopped");
    assertThat(ProcessHandle.current().children())
        .noneMatch(child -> child.info().command().orElse("").endsWith("sleep"));
  }

  @Test
  void aCrashCostsOnlyTheImageThatCausedIt() throws IOException {
    install(
        "[ -e \"$0.ran\" ] && exec '"
            + Programs.require("gm")
            + "' \"$@\"\n: > \"$0.ran\"; echo PASS; exit 139");
    List<Picture> pictures = pictures(2);

    gm(PATIENT).decode(pictures);

    assertThatThrownBy(pictures.get(0)::pixels).hasMessageContaining("crashed");
    assertThat(pictures.get(1).pixels().sample(0, 0, 2)).isEqualTo(1);
  }

  @Test
  void eachStepTakesOneProcess() throws IOException {
    install("echo run >> \"$0.log\"; exec '" + Programs.require("gm") + "' \"$@\"");
    List<Picture> pictures = pictures(600);

    gm(PATIENT).decode(pictures);
    List<Mosaic.Tile> tiles =
        IntStream.range(0, 600)
            .mapToObj(x -> new Mosaic.Tile(pictures.get(x).pixels(), x, 0))
            .toList();
    byte[] sheet = gm(PATIENT).png(List.of(new Mosaic(600, 1, tiles))).get(0);

    assertThat(TestPng.argbOf(sheet)[0])
        .containsExactly(IntStream.range(0, 600).map(x -> 0xFF000000 + x).toArray());
    assertThat(Files.readAllLines(bin.resolve("gm.log"))).hasSize(2);
  }

  private void install(String script) throws IOException {
    Path file = Files.writeString(bin.resolve("gm"), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private GraphicsMagick gm(Duration timeout) {
    return new GraphicsMagick(new Program(bin.toString(), timeout, tempRoot));
  }

  private static List<Picture> pictures(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> new Picture(Path.of(i + ".png"), TestPng.solid(1, 1, 0xFF000000 + i).bytes()))
        .toList();
  }
}
