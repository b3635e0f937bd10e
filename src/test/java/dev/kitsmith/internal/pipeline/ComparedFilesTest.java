package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparedFilesTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  private final ComparedFiles compared = new ComparedFiles();
  private final byte[] output = "one".getBytes(UTF_8);
  @TempDir Path folder;

  @Test
  void anOldFileIsNotReadAgainForTheSameOutput() throws IOException {
    Path file = Files.setLastModifiedTime(Files.write(folder.resolve("a"), output), LONG_AGO);
    assertThat(compared.test(file, output)).isTrue();

    output[0]++; // Only reading would notice this.

    assertThat(compared.test(file, output)).isTrue();
    assertThat(compared.test(file, output.clone())).isFalse();
  }

  @Test
  void aFileThatWasJustWrittenIsReadEachTime() throws IOException {
    Path file = Files.write(folder.resolve("a"), output);
    assertThat(compared.test(file, output)).isTrue();

    output[0]++;

    assertThat(compared.test(file, output)).isFalse();
  }

  @Test
  void anEditOfTheSameSizeAndARemovalAreNoticed() throws IOException {
    Path file = Files.setLastModifiedTime(Files.write(folder.resolve("a"), output), LONG_AGO);
    assertThat(compared.test(file, output)).isTrue();

    assertThat(compared.test(Files.writeString(file, "two"), output)).isFalse();
    Files.delete(file);
    assertThat(compared.test(file, output)).isFalse();
  }
}
