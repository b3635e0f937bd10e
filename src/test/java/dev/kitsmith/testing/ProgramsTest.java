package dev.kitsmith.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class ProgramsTest {
  @TempDir Path folder;

  @Test
  void findsAProgramUnderItsOtherName() throws IOException {
    Path program = Files.createFile(folder.resolve("second"));
    assertThat(program.toFile().setExecutable(true)).isTrue();

    assertThat(Programs.require(Map.of("PATH", folder.toString()), "first", "second"))
        .isEqualTo(program);
  }

  @Test
  void skipsTheTestWhenTheProgramIsAbsent() {
    assertThatThrownBy(() -> Programs.require(Map.of("PATH", folder.toString()), "gm"))
        .isInstanceOf(TestAbortedException.class)
        .hasMessage("gm is not on the PATH");
  }

  @Test
  void failsInsteadInCi() {
    assertThatThrownBy(
            () -> Programs.require(Map.of("PATH", folder.toString(), "CI", "true"), "gm"))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("gm is not on the PATH");
  }
}
