package dev.kitsmith.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ChangesTest {
  @TempDir Path home;
  private final Snapshot snapshot = new Snapshot();

  @Test
  void aWriteThatKeepsSizeAndTimeIsAChange() throws IOException {
    Path file = Files.writeString(home.resolve("a"), "1");
    FileTime time = Files.getLastModifiedTime(file);
    snapshot.follow(Set.of(file), path -> false);
    assertThat(snapshot.scan()).isFalse();
    Files.setLastModifiedTime(Files.writeString(file, "2"), time);
    assertThat(snapshot.scan()).isTrue();
  }

  @Test
  void aFileThatCameAndWentIsNoChange() throws IOException {
    snapshot.follow(Set.of(home), path -> false);
    Path file = Files.createFile(home.resolve("sedX1y2"));
    assertThat(snapshot.scan()).isTrue();
    Files.delete(file);
    snapshot.scan();
    assertThat(snapshot.takeChanges()).isEmpty();
  }

  @Test
  void anEmptiedFileLooksHalfSaved() throws IOException {
    Path file = Files.writeString(home.resolve("a"), "1");
    snapshot.follow(Set.of(file), path -> false);
    Files.writeString(file, "");
    snapshot.scan();
    assertThat(snapshot.looksHalfSaved()).isTrue();
    Files.writeString(file, "2");
    snapshot.scan();
    assertThat(snapshot.looksHalfSaved()).isFalse();
  }

  /** Polling would hide a missed event from the watcher's own tests. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void eventsPointToLinksAndToPathsThatDoNotExistYet() throws Exception {
    Kits.write(home, "kit/a", "", "far/target", "", "other/a", "");
    Path link = Files.createSymbolicLink(home.resolve("kit/link"), home.resolve("far/target"));
    Path future = home.resolve("other/not/yet");
    snapshot.follow(Set.of(link, future), path -> false);
    try (FolderEvents events = FolderEvents.ofSystem()) {
      events.watch(snapshot.states());
      Files.createDirectories(future);
      assertThat(events.await(30_000)).containsExactly(future);
      Files.writeString(home.resolve("far/target"), "new");
      assertThat(events.await(30_000)).containsExactly(link);
    }
  }
}
