package dev.kitsmith.internal.sass.dart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DartProgramTest {
  @TempDir Path cache;

  private static String version(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command.get(0), command.get(1), "--version").start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }

  @Test
  void theCacheIsNamedAfterTheVersionThatItHoldsAndMendsItself() throws IOException {
    DartProgram program = new DartProgram(DartProgram.platform());
    Path snapshot = Path.of(program.command(cache).get(1));
    Files.delete(snapshot);
    assertThat(version(program.command(cache))).isEqualTo(DartProgram.VERSION);
    assertThat(snapshot).startsWith(cache);
  }

  @Test
  void aDamagedFileIsUnpackedAgain() throws IOException {
    DartProgram program = new DartProgram(DartProgram.platform());
    Path runtime = Path.of(program.command(cache).get(0));
    FileTime date = Files.getLastModifiedTime(runtime);
    Files.setLastModifiedTime(Files.write(runtime, new byte[0]), date);
    assertThat(version(program.command(cache))).isEqualTo(DartProgram.VERSION);

    Path snapshot = Path.of(program.command(cache).get(1));
    Files.write(snapshot, new byte[(int) Files.size(snapshot)]);
    assertThat(version(program.command(cache))).isEqualTo(DartProgram.VERSION);
  }

  @Test
  void anUnwritableCacheGivesAPrivateFolder() throws IOException {
    Path file = Files.createFile(cache.resolve("file"));
    assertThat(version(new DartProgram(DartProgram.platform()).command(file)))
        .isEqualTo(DartProgram.VERSION);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-x64", "macos-arm64", "linux-arm64-musl"})
  void otherPlatformsUnpack(String platform) throws IOException {
    assertThat(new DartProgram(platform).command(cache))
        .allSatisfy(file -> assertThat(Path.of(file)).startsWith(cache).isNotEmptyFile());
  }

  @Test
  void anUnknownPlatformIsNamed() {
    assertThatThrownBy(() -> new DartProgram("plan9-x64").command(cache))
        .hasMessage("there is no build of it for plan9-x64");
  }
}
