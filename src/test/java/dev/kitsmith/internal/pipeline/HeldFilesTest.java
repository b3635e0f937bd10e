package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A held file is simulated, since only Windows refuses to replace one. */
class HeldFilesTest {
  @TempDir Path folder;

  /** Refuses to replace {@code held} a number of times, and counts its pauses without sleeping. */
  private final class Disk extends HeldFiles {
    private int refusals;
    private int waited;

    Disk(int refusals) {
      this.refusals = refusals;
    }

    @Override
    void move(Path from, Path to) throws IOException {
      retry(
          () -> {
            if (to.equals(folder.resolve("held")) && refusals-- > 0) {
              throw new AccessDeniedException(to.toString());
            }
          });
      super.move(from, to);
    }

    @Override
    boolean pause(int millis) {
      waited += millis;
      return true;
    }
  }

  @BeforeEach
  void writeOldFiles() throws IOException {
    Kits.write(folder, "first", "old first", "held", "old held", "last", "old last");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("last"));
  }

  @Test
  void aFileThatIsLetGoIsReplaced() {
    Disk disk = new Disk(3);
    replaceAll(disk);

    assertThat(disk.waited).isEqualTo(10 + 20 + 40);
    assertThat(Kits.snapshot(folder))
        .isEqualTo(
            Map.of("first", "new", "added", "new", "link", "new", "held", "new", "last", "new"));
  }

  @Test
  void aFileThatStaysHeldLeavesEveryFileOld() {
    Map<String, String> before = Kits.snapshot(folder);
    Disk disk = new Disk(Integer.MAX_VALUE);

    assertThatThrownBy(() -> replaceAll(disk))
        .isInstanceOfSatisfying(
            Fault.class,
            fault -> assertThat(fault.diagnostic().file()).isEqualTo(folder.resolve("held")));
    assertThat(disk.waited).isEqualTo(2550);
    assertThat(Kits.snapshot(folder)).isEqualTo(before);
    assertThat(folder.resolve("link")).isSymbolicLink();
  }

  @Test
  void aMissingFileIsNotWaitedFor() {
    Disk disk = new Disk(0);

    assertThatThrownBy(() -> disk.delete(folder.resolve("none")))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(disk.waited).isZero();
  }

  private void replaceAll(Disk disk) {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (String name : List.of("first", "added", "link", "held", "last")) {
      contents.put(folder.resolve(name), "new".getBytes(UTF_8));
    }
    AtomicFiles.replace(contents, disk);
  }
}
