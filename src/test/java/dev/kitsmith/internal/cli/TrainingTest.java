package dev.kitsmith.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Kits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
  @Test
  void everyCommandSucceedsAndReachesSassAndBothKindsOfIcon(@TempDir Path kit) throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();

    int exit = Training.run(kit, new PrintStream(log, true, UTF_8));

    assertThat(exit).as(log.toString(UTF_8)).isZero();
    assertThat(Kits.read(kit, "out/one/styles.css")).contains(".tile__dot");
    assertThat(Kits.read(kit, "typed/out/default/styles.css")).contains("@font-face");
    assertThat(Kits.snapshot(kit))
        .containsKeys("out/one/icons@2x.png", "out/one/glyphs.woff2", "sprite/icons.css");
  }
}
